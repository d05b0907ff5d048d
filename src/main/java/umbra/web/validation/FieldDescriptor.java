package umbra.web.validation;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A record component as callers see it. */
public record FieldDescriptor(String name, ResolvableType type, Field field, boolean required) {
    private static final ClassValue<List<FieldDescriptor>> DESCRIPTORS = new ClassValue<>() {
        @Override
        protected List<FieldDescriptor> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(FieldDescriptor::of)
                    .toList();
        }
    };

    /** The fields of a record, in the order of its constructor. */
    public static List<FieldDescriptor> allOf(Class<?> record) {
        return DESCRIPTORS.get(record);
    }

    /** Whether a record has records among its fields, so that a query must name them by paths. */
    public static boolean isNested(Class<?> record) {
        return allOf(record).stream().anyMatch(member -> member.type.toClass().isRecord());
    }

    /** The values that this member takes as the given type, by the words that callers write. Empty if it takes any. */
    public Map<String, Object> choices(Class<?> target) {
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Class<?> source : target.isEnum() ? new Class<?>[] {target} : field.oneOf()) {
            for (Object constant : source.getEnumConstants()) {
                String word = Words.of((Enum<?>) constant);
                choices.put(word, target.isEnum() ? constant : word);
            }
        }
        return choices;
    }

    private static FieldDescriptor of(RecordComponent component) {
        Field field = component.getAnnotation(Field.class);
        if (field == null) {
            throw new IllegalStateException(
                    component.getDeclaringRecord().getName() + "." + component.getName() + " lacks @Field");
        }
        boolean required = !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return new FieldDescriptor(
                component.getName(), ResolvableType.forType(component.getGenericType()), field, required);
    }
}
