package umbra.sweeps;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.renders.RenderNumbers;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.web.problem.FieldError;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Records;

/** Plans a sweep's points at submission, and keeps only what they come to together. */
final class SweepEstimate {

    private static final String NO_EFFECT = "no-effect";

    private record Key(String code, String pointer) {}

    private record Finding(String detail, int firstPoint, int points) {}

    private final PointPlanner points;
    private final Grid grid;
    private final RenderRequest given;
    private final RenderNumbers.Wanted wanted;
    private final Map<Key, Finding> warnings = new LinkedHashMap<>();
    private @Nullable Object common;
    private @Nullable Set<FieldError> commonErrors;
    private int accepted;
    private int refused;
    private double coreSeconds;

    SweepEstimate(PointPlanner points, Grid grid, RenderRequest given, RenderNumbers.Wanted wanted) {
        this.points = points;
        this.grid = grid;
        this.given = given;
        this.wanted = wanted;
    }

    /** Stops as soon as the work is above the limit, and then takes the other points to be like those before. */
    double coreSeconds(double limit) {
        while (accepted + refused < grid.size() && coreSeconds <= limit) {
            add(accepted + refused);
        }
        return coreSeconds * grid.size() / (accepted + refused);
    }

    private void add(int point) {
        ValidationErrors errors = new ValidationErrors();
        try {
            RenderPlan plan = points.plan(point, errors);
            common = accepted++ == 0 ? plan.request() : Records.common(common, plan.request(), given);
            coreSeconds += RenderNumbers.coreSeconds(plan, wanted);
            errors.warnings()
                    .forEach(warning -> warnings.merge(
                            new Key(warning.code(), warning.pointer()),
                            new Finding(warning.detail(), point, 1),
                            (first, next) -> new Finding(first.detail, first.firstPoint, first.points + 1)));
        } catch (ProblemException refusal) {
            List<FieldError> found = refusal.errorsOrThrow();
            commonErrors = requireNonNullElse(commonErrors, new LinkedHashSet<>(found));
            commonErrors.retainAll(found);
            refused++;
        }
    }

    /** Tells each warning once. An error is the whole sweep's only if the scene has it, and no point mends it. */
    void report(ValidationErrors errors) {
        if (accepted == 0 && commonErrors != null) {
            commonErrors.retainAll(points.errorsOfTheScene());
            commonErrors.forEach(error -> errors.reject("/render" + error.pointer(), error.detail()));
        }
        warnings.forEach((key, warning) -> {
            if (warning.points == accepted) {
                errors.warn(key.code, pointer(key), warning.detail);
            } else if (!key.code.equals(NO_EFFECT)) {
                errors.warn(
                        key.code,
                        pointer(key),
                        "where " + String.join(", ", grid.describe(warning.firstPoint)) + ", " + warning.detail);
            }
        });
    }

    private String pointer(Key key) {
        return grid.axes().stream()
                .map(Grid.Axis::parameter)
                .filter(parameter -> parameter.pointer().equals(key.pointer))
                .findFirst()
                .map(parameter -> Grid.pointer(parameter.name()))
                .orElse("/render" + key.pointer);
    }

    /**
     * The scene with the defaults that all points share. If some are refused it has none, since the default of another
     * point might be just what such a point lacks.
     */
    RenderRequest echo() {
        return refused == 0 && common instanceof RenderRequest filled ? filled.withOutputsOf(given) : given;
    }
}
