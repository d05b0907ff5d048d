package umbra.web.validation;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Copies a request record with some fields changed, so that a new field needs no edit of a positional constructor:
 * {@code RecordBuilder.from(given).set(SkyRequest::rotation, 0.0).build()}.
 */
public final class RecordBuilder<R extends Record> {
    /** A method reference to one of the record's accessors. It is serializable, because that reveals its name. */
    public interface Accessor<R, V> extends Serializable {
        @Nullable
        V get(R record);
    }

    /** The component's index for each method reference in the source, which has a class of its own. */
    private static final Map<Class<?>, Integer> INDEXES = new ConcurrentHashMap<>();

    private final Class<R> type;
    private final @Nullable Object[] values;

    private RecordBuilder(Class<R> type, @Nullable R record) {
        this.type = type;
        values = Records.values(type, record);
    }

    @SuppressWarnings("unchecked") // Records are final.
    public static <R extends Record> RecordBuilder<R> from(R record) {
        return new RecordBuilder<>((Class<R>) record.getClass(), record);
    }

    /** The record with every field left out. */
    public static <R extends Record> R empty(Class<R> type) {
        return new RecordBuilder<>(type, null).build();
    }

    public <V> RecordBuilder<R> set(Accessor<R, V> field, @Nullable V value) {
        values[INDEXES.computeIfAbsent(field.getClass(), lambda -> indexOf(field))] = value;
        return this;
    }

    /** Sets a field only if it is left out. */
    public <V> RecordBuilder<R> fill(Accessor<R, V> field, V value) {
        return field.get(build()) == null ? set(field, value) : this;
    }

    public R build() {
        return Records.create(type, values);
    }

    private int indexOf(Serializable accessor) {
        try {
            Method writeReplace = accessor.getClass().getDeclaredMethod("writeReplace");
            writeReplace.setAccessible(true);
            return Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList()
                    .indexOf(((SerializedLambda) writeReplace.invoke(accessor)).getImplMethodName());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Not a method reference to an accessor of " + type, e);
        }
    }
}
