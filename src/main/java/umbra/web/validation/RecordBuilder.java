package umbra.web.validation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Copies a request record with some fields changed, so that a new field needs no edit of a positional constructor. A
 * resolver takes a default and echoes it in one step: {@code double rotation = sky.fill(SkyRequest::rotation, 0.0)}.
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

    @SuppressWarnings("unchecked") // The accessor gives the type.
    public <V> @Nullable V get(Accessor<R, V> field) {
        Object value = values[indexOf(field)];
        return (V) (value instanceof RecordBuilder<?> nested ? nested.build() : value);
    }

    public <V> RecordBuilder<R> set(Accessor<R, V> field, @Nullable V value) {
        values[indexOf(field)] = value;
        return this;
    }

    /** Sets a field if it is left out, and gives the value that it then has. */
    public <V> V fill(Accessor<R, V> field, V fallback) {
        V value = requireNonNullElse(get(field), fallback);
        set(field, value);
        return value;
    }

    /** The builder of a record within this one, whose changes this one takes over. One that is left out is added. */
    @SuppressWarnings("unchecked") // The accessor gives the type.
    public <P extends Record> RecordBuilder<P> nested(Accessor<R, P> field) {
        int index = indexOf(field);
        if (!(values[index] instanceof RecordBuilder)) {
            values[index] = new RecordBuilder<>((Class<P>) Records.components(type)[index].getType(), get(field));
        }
        return (RecordBuilder<P>) requireNonNull(values[index]);
    }

    /** The same, but one that is left out stays so. */
    public <P extends Record> Optional<RecordBuilder<P>> nestedIfGiven(Accessor<R, P> field) {
        return values[indexOf(field)] == null ? Optional.empty() : Optional.of(nested(field));
    }

    public String nameOf(Accessor<R, ?> field) {
        return Records.components(type)[indexOf(field)].getName();
    }

    public R build() {
        return Records.create(
                type,
                Arrays.stream(values)
                        .map(value -> value instanceof RecordBuilder<?> nested ? nested.build() : value)
                        .toArray());
    }

    private int indexOf(Serializable accessor) {
        return INDEXES.computeIfAbsent(accessor.getClass(), lambda -> findIndex(accessor));
    }

    private int findIndex(Serializable accessor) {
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
