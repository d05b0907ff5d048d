package umbra.web.binding;

import static umbra.web.validation.Spelling.plain;

import java.util.List;
import java.util.stream.Stream;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.Spelling;
import umbra.web.validation.Words;

/** Tells a caller what they probably meant by a field that does not exist. */
final class UnknownFields {
    private UnknownFields() {}

    /** Why the record {@code type}, somewhere in the request {@code root}, has no field of this name. */
    static String explain(String name, Class<?> type, Class<?> root) {
        String unknown = "unknown field " + Words.quoted(name) + "; ";
        List<String> names =
                FieldDescriptor.allOf(type).stream().map(FieldDescriptor::name).toList();
        String wanted = plain(Words.shortened(name));
        String nearest = Spelling.nearest(name, names).orElse(null);
        if (names.isEmpty()) {
            return unknown + "this object takes none";
        }
        List<String> elsewhere = pointersTo(wanted, root, "").toList();
        if (!elsewhere.isEmpty() && (nearest == null || !plain(nearest).equals(wanted))) {
            return unknown + "it belongs at " + String.join(" or ", elsewhere);
        }
        return unknown
                + (nearest == null ? "use one of " : "the nearest is \"" + nearest + "\", among ")
                + String.join(", ", names);
    }

    /** Where else a field of this name stands, be it written "spin" or "blackHole.spin". */
    private static Stream<String> pointersTo(String wanted, Class<?> type, String pointer) {
        return FieldDescriptor.allOf(type).stream().flatMap(descriptor -> {
            String at = JsonPointers.child(pointer, descriptor.name());
            Class<?> inner = descriptor.type().toClass();
            if (plain(descriptor.name()).equals(wanted) || plain(at).equals(wanted)) {
                return Stream.of(at);
            }
            return inner.isRecord() ? pointersTo(wanted, inner, at) : Stream.empty();
        });
    }
}
