package umbra.spacetimes;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.spacetime.ImpossibleSpacetimeException;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

@Field(description = "The hole. Too much spin or charge gives a naked singularity, which is valid too.")
public record BlackHole(
        @Field(description = SPIN, unit = Field.DIMENSIONLESS, min = -LIMIT, max = LIMIT, example = "0.95") @Nullable
        Double spin,

        @Field(description = CHARGE, unit = Field.DIMENSIONLESS, min = -LIMIT, max = LIMIT, example = "0.3") @Nullable
        Double charge,

        @Field(description = CONSTANT, unit = "M⁻², or m⁻² with si", min = -LIMIT, max = LIMIT, example = "0.0003")
        @Nullable
        Double cosmologicalConstant,

        @Field(
                description = "The mass M. It matters only for SI values and for accretion rates. Default 10.",
                unit = "solar masses",
                min = 1e-20,
                max = 1e20,
                example = "10")
        @Nullable
        Double mass) {

    static final double LIMIT = 1000;
    static final String SPIN = "a = J/M². With a negative spin the hole turns against the disk. Default 0.";
    static final String CHARGE = "Q/M. Default 0.";
    static final String CONSTANT = "Λ: positive for de Sitter space, negative for anti-de Sitter space. Default 0.";

    private static final double DEFAULT_MASS = 10;

    /** What a caller gave, if anything, with every default filled in. */
    public static BlackHole withDefaults(@Nullable BlackHole given) {
        BlackHole hole = requireNonNullElse(given, new BlackHole(null, null, null, null));
        return new BlackHole(
                requireNonNullElse(hole.spin, 0.0),
                requireNonNullElse(hole.charge, 0.0),
                requireNonNullElse(hole.cosmologicalConstant, 0.0),
                hole.solarMasses());
    }

    public double solarMasses() {
        return requireNonNullElse(mass, DEFAULT_MASS);
    }

    /**
     * The spacetime, or null after an error, when nothing that builds on it can be judged.
     *
     * @param pointer where this record stands in the request
     */
    public @Nullable Spacetime spacetime(Units units, ValidationErrors errors, String pointer) {
        if (errors.hasErrorAt(pointer + "/spin")
                || errors.hasErrorAt(pointer + "/charge")
                || errors.hasErrorAt(pointer + "/cosmologicalConstant")
                || (!units.isGeometric() && errors.hasErrorAt(pointer + "/mass"))) {
            return null;
        }
        double given = requireNonNullElse(cosmologicalConstant, 0.0);
        double constant = given * units.length() * units.length();
        String inM = "cosmologicalConstant " + Words.number(given) + " m⁻² is " + Words.number(constant, 6) + " M⁻²";
        if (Math.abs(constant) > LIMIT) {
            errors.reject(
                    pointer + "/cosmologicalConstant", inM + "; use a value within ±" + Words.number(LIMIT) + " M⁻²");
            return null;
        }
        try {
            return new Spacetime(requireNonNullElse(spin, 0.0), requireNonNullElse(charge, 0.0), constant);
        } catch (ImpossibleSpacetimeException e) {
            errors.reject(
                    pointer + "/cosmologicalConstant", (units.isGeometric() ? "" : inM + ", and ") + e.getMessage());
            return null;
        }
    }
}
