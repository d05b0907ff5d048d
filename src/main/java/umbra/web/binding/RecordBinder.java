package umbra.web.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.OneOf;
import umbra.web.validation.Records;
import umbra.web.validation.Words;

/** Makes a request record from parsed fields. It notes each error, leaves that field null, and goes on. */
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
        List<FieldDescriptor> descriptors = FieldDescriptor.allOf(type);
        for (Object key : fields.keySet()) {
            String name = key.toString();
            if (descriptors.stream().noneMatch(descriptor -> descriptor.name().equals(name))) {
                errors.reject(JsonPointers.child(pointer, name), UnknownFields.explain(name, type, root));
            }
        }
        @Nullable Object[] values = new Object[descriptors.size()];
        for (int i = 0; i < values.length; i++) {
            FieldDescriptor descriptor = descriptors.get(i);
            Object given = fields.get(descriptor.name());
            String at = JsonPointers.child(pointer, descriptor.name());
            if (given != null) {
                values[i] = value(descriptor, descriptor.type(), given, at);
            } else if (descriptor.required()) {
                errors.reject(at, descriptor.name() + " is required; give " + expected(descriptor, descriptor.type()));
            }
        }
        return Records.create(type, values);
    }

    private @Nullable Object value(
            FieldDescriptor descriptor, ResolvableType type, @Nullable Object given, String pointer) {
        Class<?> target = type.toClass();
        try {
            if (OneOf.class.isAssignableFrom(target)) {
                return oneOf(descriptor, target, given, pointer);
            }
            if (target.isRecord() && given instanceof Map<?, ?> fields) {
                return record(target, fields, pointer);
            }
            if (target == List.class && given instanceof List<?> items) {
                return list(descriptor, type.getGeneric(), items, pointer);
            }
            if (target == Map.class && given instanceof Map<?, ?> entries) {
                return map(descriptor, type.getGeneric(1), entries, pointer);
            }
            if (target.isRecord() || target == List.class || target == Map.class) {
                throw ScalarConverter.wrongType();
            }
            return ScalarConverter.convert(descriptor, target, given);
        } catch (ScalarConverter.ConversionException error) {
            errors.reject(
                    pointer,
                    descriptor.name() + " " + ScalarConverter.show(given) + " " + error.getMessage() + "; use "
                            + expected(descriptor, type));
            return null;
        }
    }

    private @Nullable Object oneOf(FieldDescriptor descriptor, Class<?> type, @Nullable Object given, String pointer)
            throws ScalarConverter.ConversionException {
        if (!(given instanceof List || given instanceof Map)) {
            throw ScalarConverter.wrongType();
        }
        int option = given instanceof List ? 0 : 1;
        @Nullable Object[] values = new Object[2];
        values[option] =
                value(descriptor, FieldDescriptor.allOf(type).get(option).type(), given, pointer);
        return values[option] == null ? null : Records.create(type, values);
    }

    /** Its keys are the caller's, and the field's bounds apply to each value. An invalid entry is left out. */
    private Map<String, Object> map(
            FieldDescriptor descriptor, ResolvableType valueType, Map<?, ?> entries, String pointer) {
        Map<String, Object> values = new LinkedHashMap<>();
        entries.forEach((key, given) -> {
            String name = key.toString();
            FieldDescriptor entry = new FieldDescriptor(Words.shortened(name), valueType, descriptor.field(), false);
            Object value = given == null ? null : value(entry, valueType, given, JsonPointers.child(pointer, name));
            if (value != null) {
                values.put(name, value);
            }
        });
        return Collections.unmodifiableMap(values);
    }

    private @Nullable List<Object> list(
            FieldDescriptor descriptor, ResolvableType itemType, List<?> items, String pointer)
            throws ScalarConverter.ConversionException {
        if (items.size() < descriptor.field().minItems()
                || items.size() > descriptor.field().maxItems()) {
            throw new ScalarConverter.ConversionException("has " + items(items.size()));
        }
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Object value = value(descriptor, itemType, items.get(i), pointer + "/" + i);
            if (value != null) {
                values.add(value);
            }
        }
        // A list with a gap would shift the pointers of the later items.
        return values.size() == items.size() ? List.copyOf(values) : null;
    }

    private static String expected(FieldDescriptor descriptor, ResolvableType type) {
        Class<?> target = type.toClass();
        if (OneOf.class.isAssignableFrom(target)) {
            return FieldDescriptor.allOf(target).stream()
                    .map(option -> expected(descriptor, option.type()))
                    .collect(Collectors.joining(", or "));
        }
        if (target.isRecord()) {
            List<String> names = FieldDescriptor.allOf(target).stream()
                    .map(FieldDescriptor::name)
                    .toList();
            return "an object in braces" + (names.isEmpty() ? "" : ", whose fields are " + String.join(", ", names));
        }
        if (target == List.class) {
            return "a list in square brackets" + length(descriptor.field()) + ", each item "
                    + expected(descriptor, type.getGeneric());
        }
        if (target == Map.class) {
            return "an object in braces, such as " + descriptor.field().example();
        }
        return ScalarConverter.expected(descriptor, target);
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
