package umbra.web.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.Words;

/** Makes a request record from parsed fields. It notes each fault, leaves that field null, and goes on. */
final class RecordBinder {
    private final Class<?> root;
    private final ValidationErrors errors;

    RecordBinder(Class<?> root, ValidationErrors errors) {
        this.root = root;
        this.errors = errors;
    }

    Object bind(Map<?, ?> fields) {
        return record(root, fields, "");
    }

    private Object record(Class<?> type, Map<?, ?> fields, String pointer) {
        List<FieldDescriptor> members = FieldDescriptor.allOf(type);
        for (Object key : fields.keySet()) {
            String name = key.toString();
            if (members.stream().noneMatch(member -> member.name().equals(name))) {
                errors.reject(JsonPointers.child(pointer, name), UnknownFields.explain(name, type, root));
            }
        }
        @Nullable Object[] values = new Object[members.size()];
        Class<?>[] types = new Class<?>[members.size()];
        for (int i = 0; i < values.length; i++) {
            FieldDescriptor member = members.get(i);
            Object given = fields.get(member.name());
            String at = JsonPointers.child(pointer, member.name());
            types[i] = member.type().toClass();
            if (given != null) {
                values[i] = value(member, member.type(), given, at);
            } else if (member.required()) {
                errors.reject(at, member.name() + " is required; give " + expected(member, member.type()));
            }
        }
        try {
            return BeanUtils.instantiateClass(type.getDeclaredConstructor(types), values);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " is not a record", e);
        }
    }

    private @Nullable Object value(
            FieldDescriptor member, ResolvableType type, @Nullable Object given, String pointer) {
        Class<?> target = type.toClass();
        try {
            if (target.isRecord() && given instanceof Map<?, ?> fields) {
                return record(target, fields, pointer);
            }
            if (target == List.class && given instanceof List<?> items) {
                return list(member, type.getGeneric(), items, pointer);
            }
            if (target == Map.class && given instanceof Map<?, ?> entries) {
                return map(member, type.getGeneric(1), entries, pointer);
            }
            if (target.isRecord() || target == List.class || target == Map.class) {
                throw ScalarConverter.wrongType();
            }
            return ScalarConverter.convert(member, target, given);
        } catch (ScalarConverter.Refusal refusal) {
            errors.reject(
                    pointer,
                    member.name() + " " + ScalarConverter.show(given) + " " + refusal.getMessage() + "; use "
                            + expected(member, type));
            return null;
        }
    }

    /** Its keys are the caller's, and the member's bounds apply to each value. A faulty entry is left out. */
    private Map<String, Object> map(
            FieldDescriptor member, ResolvableType valueType, Map<?, ?> entries, String pointer) {
        Map<String, Object> values = new LinkedHashMap<>();
        entries.forEach((key, given) -> {
            String name = key.toString();
            FieldDescriptor entry = new FieldDescriptor(Words.shortened(name), valueType, member.field(), false);
            Object value = given == null ? null : value(entry, valueType, given, JsonPointers.child(pointer, name));
            if (value != null) {
                values.put(name, value);
            }
        });
        return Collections.unmodifiableMap(values);
    }

    private @Nullable List<Object> list(FieldDescriptor member, ResolvableType itemType, List<?> items, String pointer)
            throws ScalarConverter.Refusal {
        if (items.size() < member.field().minItems()
                || items.size() > member.field().maxItems()) {
            throw new ScalarConverter.Refusal("has " + items(items.size()));
        }
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Object value = value(member, itemType, items.get(i), pointer + "/" + i);
            if (value != null) {
                values.add(value);
            }
        }
        // A list with a gap would shift the pointers of the later items.
        return values.size() == items.size() ? List.copyOf(values) : null;
    }

    private static String expected(FieldDescriptor member, ResolvableType type) {
        Class<?> target = type.toClass();
        if (target.isRecord()) {
            List<String> names = FieldDescriptor.allOf(target).stream()
                    .map(FieldDescriptor::name)
                    .toList();
            return "an object in braces" + (names.isEmpty() ? "" : ", whose fields are " + String.join(", ", names));
        }
        if (target == List.class) {
            return "a list in square brackets" + length(member.field()) + ", each item "
                    + expected(member, type.getGeneric());
        }
        if (target == Map.class) {
            return "an object in braces, such as " + member.field().example();
        }
        return ScalarConverter.expected(member, target);
    }

    private static String length(Field field) {
        if (field.maxItems() == Integer.MAX_VALUE) {
            return field.minItems() == 0 ? "" : " of at least " + items(field.minItems());
        }
        return " of " + (field.minItems() == field.maxItems() ? "" : field.minItems() + " to ")
                + items(field.maxItems());
    }

    private static String items(int count) {
        return count + (count == 1 ? " item" : " items");
    }
}
