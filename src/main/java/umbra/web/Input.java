package umbra.web;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A request record, as a controller's parameter: the query of a GET, or else the JSON body. The record is had only
 * through methods that answer 422 when it is faulty.
 */
public final class Input<T> {
    private final T value;
    private final Checks checks;

    public Input(T value, Checks checks) {
        this.value = value;
        this.checks = checks;
    }

    /** The request as the caller gave it, if it has no fault. */
    public T valid() {
        checks.throwIfFaulty();
        return value;
    }

    /**
     * Runs a feature's own checks, and gives what they made if neither they nor the reader found a fault. Fields that
     * the reader refused are null here; see {@link Checks#isFaulty}.
     */
    public <R> R resolve(BiFunction<T, Checks, R> resolver) {
        R resolved;
        try {
            resolved = resolver.apply(value, checks);
        } catch (RuntimeException e) {
            // A resolver may trip over a value that is already refused, and the refusal is then the better answer.
            checks.throwIfFaulty();
            throw e;
        }
        checks.throwIfFaulty();
        return resolved;
    }

    public List<Warning> warnings() {
        return checks.warnings();
    }
}
