package umbra.spacetimes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static umbra.spacetimes.BlackHole.LIMIT;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.web.Input;
import umbra.web.validation.Field;

@RestController
@Tag(name = "Spacetime", description = "Horizons and special orbits, at once.")
class SpacetimeController {

    record Query(
            @Field(description = BlackHole.SPIN, unit = Field.DIMENSIONLESS, min = -LIMIT, max = LIMIT, example = "0.8")
            @Nullable
            Double spin,

            @Field(description = BlackHole.CHARGE, unit = Field.DIMENSIONLESS, min = -LIMIT, max = LIMIT, example = "0")
            @Nullable
            Double charge,

            @Field(
                    description = BlackHole.CONSTANT,
                    unit = "M⁻², or m⁻² with si",
                    min = -LIMIT,
                    max = LIMIT,
                    example = "0")
            @Nullable
            Double cosmologicalConstant,

            @Field(description = "The units of Λ and of the answer. Default: geometric.", example = "geometric")
            @Nullable
            UnitSystem units,

            @Field(
                    description = "The mass M, which sets the SI values. Default 10.",
                    unit = "solar masses",
                    min = 1e-20,
                    max = 1e20,
                    example = "10")
            @Nullable
            Double mass) {}

    @GetMapping("/v1/spacetime")
    @Operation(summary = "Describe a spacetime")
    SpacetimeFacts getSpacetime(Input<Query> input) {
        return input.resolve((query, errors) -> {
            BlackHole hole = new BlackHole(query.spin(), query.charge(), query.cosmologicalConstant(), query.mass());
            Units units =
                    requireNonNullElse(query.units(), UnitSystem.GEOMETRIC).of(hole);
            Spacetime spacetime = errors.hasErrorAt("/units") ? null : hole.spacetime(units, errors, "");
            errors.throwIfAny();
            return SpacetimeFacts.of(requireNonNull(spacetime), new CircularOrbits(spacetime), units);
        });
    }
}
