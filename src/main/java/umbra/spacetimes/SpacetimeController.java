package umbra.spacetimes;

import static java.util.Objects.requireNonNull;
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

            @Field(description = BlackHole.CONSTANT, unit = "M⁻²", min = -LIMIT, max = LIMIT, example = "0") @Nullable
            Double cosmologicalConstant) {}

    @GetMapping("/v1/spacetime")
    @Operation(summary = "Describe a spacetime")
    SpacetimeFacts getSpacetime(Input<Query> input) {
        Spacetime spacetime = input.resolve((query, errors) -> {
            BlackHole hole = new BlackHole(query.spin(), query.charge(), query.cosmologicalConstant(), null);
            Spacetime found = hole.spacetime(Units.GEOMETRIC, errors, "");
            errors.throwIfAny();
            return requireNonNull(found);
        });
        return SpacetimeFacts.of(spacetime, new CircularOrbits(spacetime), Units.GEOMETRIC);
    }
}
