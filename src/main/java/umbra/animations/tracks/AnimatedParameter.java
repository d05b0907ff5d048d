package umbra.animations.tracks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import umbra.renders.request.RenderRequest;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.Range;
import umbra.web.validation.Records;
import umbra.web.validation.Spelling;
import umbra.web.validation.Words;

/**
 * One number of a render request, which a track can turn or a sweep can vary.
 *
 * @param name such as disk.features.0.radius
 * @param steps the way to it: the place of a component in its record, or of an item in its list
 * @param member the field that it is, or whose item it is
 */
public record AnimatedParameter(String name, List<Integer> steps, FieldDescriptor member, Class<?> type) {

    private static final ResolvableType ROOT = ResolvableType.forClass(RenderRequest.class);

    /** All the numbers that this request has or may be given. A list of records has only the items that it holds. */
    public static List<AnimatedParameter> allOf(RenderRequest request) {
        return ofRecord(RenderRequest.class, request, "", List.of()).toList();
    }

    public static Optional<AnimatedParameter> named(String name, List<AnimatedParameter> known) {
        return known.stream().filter(parameter -> parameter.name.equals(name)).findFirst();
    }

    /** For a name that is none of these: what is wrong with it, and the way out. */
    public static String whyUnknown(String name, List<AnimatedParameter> known) {
        List<String> names = known.stream().map(AnimatedParameter::name).toList();
        String error = Words.quoted(name) + " names no number of the render; ";
        if (name.matches("disk\\.features\\.\\d+\\..*")) {
            String item = name.substring(0, name.indexOf('.', "disk.features.".length()) + 1);
            if (names.stream().noneMatch(each -> each.startsWith(item))) {
                return error + "add that item to render.disk.features, whose first is 0";
            }
        }
        return error
                + names.stream()
                        .filter(each -> each.endsWith("." + name))
                        .findFirst()
                        .or(() -> Spelling.nearest(name, names))
                        .map(nearest -> "the nearest is \"" + nearest + "\"")
                        .orElse("use the path of one, such as camera.inclination");
    }

    private static Stream<AnimatedParameter> ofRecord(
            Class<?> type, @Nullable Object record, String prefix, List<Integer> steps) {
        List<FieldDescriptor> members = FieldDescriptor.allOf(type);
        @Nullable Object[] values = Records.values(type, record);
        return IntStream.range(0, values.length).boxed().flatMap(i -> {
            FieldDescriptor member = members.get(i);
            return of(member, member.type(), values[i], prefix + member.name(), plus(steps, i));
        });
    }

    private static Stream<AnimatedParameter> of(
            FieldDescriptor member, ResolvableType type, @Nullable Object value, String name, List<Integer> steps) {
        Class<?> target = type.toClass();
        if (target.isRecord()) {
            return ofRecord(target, value, name + ".", steps);
        }
        if (target == List.class) {
            List<?> items = items(member, value);
            return IntStream.range(0, items.size())
                    .boxed()
                    .flatMap(i -> of(member, type.getGeneric(), items.get(i), name + "." + i, plus(steps, i)));
        }
        return Number.class.isAssignableFrom(target)
                ? Stream.of(new AnimatedParameter(name, steps, member, target))
                : Stream.empty();
    }

    /** A list of fixed length that was left out, as a centre can be, is all zeros. */
    private static List<?> items(FieldDescriptor member, @Nullable Object list) {
        if (list != null) {
            return (List<?>) list;
        }
        int length = member.field().minItems();
        return length == member.field().maxItems() ? Collections.nCopies(length, 0.0) : List.of();
    }

    private static List<Integer> plus(List<Integer> steps, int step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }

    /** Its place in a render request. */
    public String pointer() {
        return "/" + name.replace('.', '/');
    }

    boolean isWhole() {
        return type != Double.class;
    }

    Range range() {
        return Range.of(member.field());
    }

    /** Why its field does not take this value, if it does not. */
    public Optional<String> whyInvalid(double value) {
        boolean inRange = range().contains(value);
        if (inRange && (!isWhole() || value == Math.rint(value))) {
            return Optional.empty();
        }
        return Optional.of(name + " " + Words.number(value) + (inRange ? " is not a whole number" : " is out of range")
                + "; use " + range().describe(isWhole()));
    }

    /** Its value in a request, or null if it is left out. */
    public @Nullable Double of(RenderRequest request) {
        Object value = request;
        for (int i = 0; i < steps.size() && value != null; i++) {
            value = value instanceof List<?> items
                    ? items.get(steps.get(i))
                    : Records.values(value.getClass(), value)[steps.get(i)];
        }
        return value == null ? null : ((Number) value).doubleValue();
    }

    /** The request with this number set. A whole number is rounded. */
    public RenderRequest set(RenderRequest request, double value) {
        return (RenderRequest) set(member, ROOT, request, 0, value);
    }

    private Object set(FieldDescriptor field, ResolvableType holder, @Nullable Object old, int depth, double value) {
        if (depth == steps.size()) {
            return boxed(value);
        }
        int step = steps.get(depth);
        Class<?> target = holder.toClass();
        if (target == List.class) {
            List<Object> items = new ArrayList<>(items(field, old));
            items.set(step, set(field, holder.getGeneric(), items.get(step), depth + 1, value));
            return List.copyOf(items);
        }
        FieldDescriptor inner = FieldDescriptor.allOf(target).get(step);
        @Nullable Object[] values = Records.values(target, old);
        values[step] = set(inner, inner.type(), values[step], depth + 1, value);
        return requireNonNull(Records.create(target, values));
    }

    private Object boxed(double value) {
        if (type == Integer.class) {
            return (int) Math.round(value);
        }
        if (type == Long.class) {
            return Math.round(value);
        }
        return value;
    }
}
