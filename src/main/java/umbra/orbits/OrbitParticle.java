package umbra.orbits;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Particle;
import umbra.engine.spacetime.Spacetime;
import umbra.starts.OrbitStart;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

record OrbitParticle(
        @Field(description = "Default: massive, or photon for starts by an impact parameter.", example = "massive")
        @Nullable
        Kind kind,

        @Field(
                description = "Its charge per unit mass, where G = 4πε₀ = 1; like charges repel. A proton has 1.1e18."
                        + " Default: 0.",
                unit = Field.DIMENSIONLESS,
                min = -1e22,
                max = 1e22,
                example = "0")
        @Nullable
        Double charge) {

    enum Kind {
        MASSIVE,
        PHOTON
    }

    /** Beyond this ratio of the electric force to gravity, rounding error in the energy drowns the rest mass. */
    private static final double STRONGEST = 1e6;

    static OrbitParticle withDefaults(@Nullable OrbitParticle given, List<OrbitStart> starts) {
        OrbitParticle particle = requireNonNullElse(given, new OrbitParticle(null, null));
        boolean light = starts.stream().anyMatch(start -> start.impactParameter() != null);
        return new OrbitParticle(
                requireNonNullElse(particle.kind, light ? Kind.PHOTON : Kind.MASSIVE),
                requireNonNullElse(particle.charge, 0.0));
    }

    Particle resolve(Spacetime spacetime, ValidationErrors errors) {
        double e = requireNonNullElse(charge, 0.0);
        String pointer = "/particle/charge";
        if (kind == Kind.PHOTON) {
            if (e != 0) {
                errors.reject(
                        pointer,
                        "charge " + Words.number(e) + " is on a photon, which has none; use 0, or a massive particle");
            }
            return Particle.PHOTON;
        }
        if (e != 0 && spacetime.charge() == 0) {
            errors.noEffect(charge, pointer, "the black hole has no charge");
        }
        if (Math.abs(e * spacetime.charge()) > STRONGEST) {
            errors.reject(
                    pointer,
                    "charge " + Words.number(e)
                            + " makes the electric force over a million times gravity; use a size of at most "
                            + Words.number(STRONGEST / Math.abs(spacetime.charge()), 4)
                            + ", or less charge on the black hole");
        }
        return Particle.massive(e);
    }
}
