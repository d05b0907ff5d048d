package umbra.starts;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;

@Field(
        description =
                "A place with rates, a velocity or constants; or else elements or an impact parameter alone. With a place alone, the rates are 0.")
public record OrbitStart(
        @Field(
                description =
                        "The Boyer–Lindquist radius, between the horizons. Required with rates, a velocity or constants.",
                unit = "M, or m",
                above = 0,
                example = "12.3")
        @Nullable
        Double r,

        @Field(
                description = "The angle from the spin axis. Default: π/2.",
                unit = "radians",
                min = 0,
                max = Math.PI,
                example = "1.2")
        @Nullable
        Double theta,

        @Field(
                description = "The angle round the spin axis. Default: 0.",
                unit = "radians",
                min = -1e6,
                max = 1e6,
                example = "0")
        @Nullable
        Double phi,

        @Field(
                description = "The rate of r, per unit of affine parameter.",
                unit = "c, or m/s",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double rDot,

        @Field(
                description = "The rate of theta.",
                unit = "radians per M, or per s",
                min = Double.NEGATIVE_INFINITY,
                example = "0.014")
        @Nullable
        Double thetaDot,

        @Field(
                description = "The rate of phi.",
                unit = "radians per M, or per s",
                min = Double.NEGATIVE_INFINITY,
                example = "0.014")
        @Nullable
        Double phiDot,

        @Field(description = "In place of rates.") @Nullable LocalVelocity velocity,

        @Field(description = "In place of everything else.") @Nullable
        OrbitElements elements,

        @Field(description = "In place of rates.") @Nullable StartConstants constants,

        @Field(
                description =
                        "In place of everything else: b, for a photon that comes from far along +x in the equator, with Λ = 0. A negative b goes against +φ.",
                unit = "M, or m",
                min = Double.NEGATIVE_INFINITY,
                example = "10")
        @Nullable
        Double impactParameter) {

    @Field(
            description =
                    "The constants of motion, as in a run's result: with G = c = M = 1 in any units. The path starts inwards and northwards.")
    public record StartConstants(
            @Field(description = "E.", unit = Field.DIMENSIONLESS, min = -1e15, max = 1e15, example = "0.97")
            Double energy,

            @Field(
                    description = "L, about the spin axis. Default: 0.",
                    unit = Field.DIMENSIONLESS,
                    min = -1e30,
                    max = 1e30,
                    example = "3.8")
            @Nullable
            Double angularMomentum,

            @Field(
                    description = "Carter's C. Default: 0, which keeps a path in the equator.",
                    unit = Field.DIMENSIONLESS,
                    min = -1e60,
                    max = 1e60,
                    example = "0")
            @Nullable
            Double carter) {}

    @Field(
            description =
                    "The velocity that the local observer of zero angular momentum measures. A photon takes only its"
                            + " direction.")
    public record LocalVelocity(
            @Field(description = "Outwards.", unit = "c", min = Double.NEGATIVE_INFINITY, example = "0") @Nullable
            Double r,

            @Field(description = "Southwards.", unit = "c", min = Double.NEGATIVE_INFINITY, example = "0") @Nullable
            Double theta,

            @Field(description = "Eastwards.", unit = "c", min = Double.NEGATIVE_INFINITY, example = "0.3") @Nullable
            Double phi) {}

    @Field(
            description = "The shape of a massive particle's bound orbit. It starts at periapsis, in the equator, going"
                    + " north.")
    public record OrbitElements(
            @Field(
                    description = "The least r. Default: the apoapsis, for a circle.",
                    unit = "M, or m",
                    above = 0,
                    example = "5")
            @Nullable
            Double periapsis,

            @Field(description = "The greatest r. Default: the periapsis.", unit = "M, or m", above = 0, example = "15")
            @Nullable
            Double apoapsis,

            @Field(
                    description = "The highest latitude, or 180 less that for an orbit towards −φ. Default: 0.",
                    unit = "degrees",
                    min = 0,
                    max = 180,
                    example = "40")
            @Nullable
            Double inclination) {}

    /** The fields of the rates, by name; null where they are not given. */
    public Map<String, @Nullable Double> rates() {
        Map<String, @Nullable Double> rates = new LinkedHashMap<>();
        rates.put("rDot", rDot);
        rates.put("thetaDot", thetaDot);
        rates.put("phiDot", phiDot);
        return rates;
    }

    public OrbitStart withDefaults() {
        if (impactParameter != null) {
            return this;
        }
        if (elements != null) {
            Double periapsis = elements.periapsis != null ? elements.periapsis : elements.apoapsis;
            Double apoapsis = elements.apoapsis != null ? elements.apoapsis : periapsis;
            OrbitElements filled = new OrbitElements(periapsis, apoapsis, orZero(elements.inclination));
            return new OrbitStart(null, null, null, null, null, null, null, filled, null, null);
        }
        double polar = requireNonNullElse(theta, Math.PI / 2);
        if (constants != null) {
            StartConstants filled =
                    new StartConstants(constants.energy, orZero(constants.angularMomentum), orZero(constants.carter));
            return new OrbitStart(r, polar, orZero(phi), null, null, null, null, null, filled, null);
        }
        if (velocity != null) {
            LocalVelocity filled = new LocalVelocity(orZero(velocity.r), orZero(velocity.theta), orZero(velocity.phi));
            return new OrbitStart(r, polar, orZero(phi), null, null, null, filled, null, null, null);
        }
        return new OrbitStart(
                r, polar, orZero(phi), orZero(rDot), orZero(thetaDot), orZero(phiDot), null, null, null, null);
    }

    public static double orZero(@Nullable Double value) {
        return requireNonNullElse(value, 0.0);
    }
}
