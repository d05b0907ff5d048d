package umbra.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import umbra.animations.tracks.AnimatedParameter;
import umbra.renders.request.RenderRequest;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** The points of a sweep, numbered from 0 with the last axis changing fastest. None is kept, so it takes no memory. */
record Grid(List<Grid.Axis> axes) {

    record Axis(AnimatedParameter parameter, List<Double> values) {}

    /** Notes each name that is no number of the scene, and leaves it out. */
    static Grid of(SweepRequest request, ValidationErrors errors) {
        List<AnimatedParameter> known = AnimatedParameter.allOf(request.scene());
        List<Axis> axes = new ArrayList<>();
        request.grid()
                .forEach((name, values) -> AnimatedParameter.named(name, known)
                        .ifPresentOrElse(
                                parameter -> axes.add(new Axis(parameter, values)),
                                () -> errors.reject(pointer(name), AnimatedParameter.whyUnknown(name, known))));
        return new Grid(List.copyOf(axes));
    }

    /** For a request that has been checked. */
    static Grid of(SweepRequest request) {
        return of(request, new ValidationErrors());
    }

    static String pointer(String name) {
        return "/grid/" + Words.shortened(name).replace("~", "~0").replace("/", "~1");
    }

    /** As a double, which no product of lengths overflows. */
    double combinations() {
        return axes.stream().mapToDouble(axis -> axis.values.size()).reduce(1, (a, b) -> a * b);
    }

    int size() {
        return (int) combinations();
    }

    List<String> names() {
        return axes.stream().map(axis -> axis.parameter.name()).toList();
    }

    /** One for each axis. */
    List<Double> valuesAt(int point) {
        List<Double> values = new ArrayList<>();
        int rest = point;
        for (int i = axes.size() - 1; i >= 0; i--) {
            List<Double> choices = axes.get(i).values;
            values.add(0, choices.get(rest % choices.size()));
            rest /= choices.size();
        }
        return values;
    }

    /** Such as "blackHole.spin = 0.9", one for each axis. */
    List<String> describe(int point) {
        List<Double> values = valuesAt(point);
        return IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).parameter.name() + " = " + Words.number(values.get(i), 7))
                .toList();
    }

    /** The scene of a point. It throws if a field does not take its value. */
    RenderRequest applyTo(RenderRequest scene, int point) {
        List<Double> values = valuesAt(point);
        RenderRequest applied = scene;
        for (int i = 0; i < axes.size(); i++) {
            AnimatedParameter parameter = axes.get(i).parameter;
            Optional<String> whyInvalid = parameter.whyInvalid(values.get(i));
            if (whyInvalid.isPresent()) {
                throw ProblemException.invalid(parameter.pointer(), whyInvalid.get());
            }
            applied = parameter.set(applied, values.get(i));
        }
        return applied;
    }
}
