package umbra.web.validation;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Takes request records apart and puts them together, whatever their fields. */
public final class Records {

    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private Records() {}

    static RecordComponent[] components(Class<?> type) {
        return COMPONENTS.get(type);
    }

    /** The components of a record of this type. Those of a missing record are all null. */
    public static @Nullable Object[] values(Class<?> type, @Nullable Object record) {
        RecordComponent[] components = COMPONENTS.get(type);
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length && record != null; i++) {
            values[i] = ReflectionUtils.invokeMethod(components[i].getAccessor(), record);
        }
        return values;
    }

    public static <T> T create(Class<T> type, @Nullable Object[] values) {
        Class<?>[] types = Arrays.stream(COMPONENTS.get(type))
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return BeanUtils.instantiateClass(type.getDeclaredConstructor(types), values);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Cannot make a " + type, e);
        }
    }

    /** What two values agree on. Where they differ, it has what the fallback has at that place. */
    public static @Nullable Object common(@Nullable Object one, @Nullable Object other, @Nullable Object fallback) {
        if (one == null || other == null || one.equals(other)) {
            return one == null || other == null ? fallback : one;
        }
        if (one instanceof Record) {
            Class<?> type = one.getClass();
            @Nullable Object[] ones = values(type, one);
            @Nullable Object[] others = values(type, other);
            @Nullable Object[] fallbacks = values(type, fallback);
            Arrays.setAll(ones, i -> common(ones[i], others[i], fallbacks[i]));
            return create(type, ones);
        }
        if (one instanceof List<?> ones && other instanceof List<?> others && fallback instanceof List<?> fallbacks) {
            return IntStream.range(0, fallbacks.size())
                    .mapToObj(i -> common(ones.get(i), others.get(i), fallbacks.get(i)))
                    .toList();
        }
        return fallback;
    }
}
