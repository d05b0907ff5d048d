package umbra.web;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Warning;

/**
 * A request record, as a controller's parameter: the query of a GET, or else the JSON body. The record is had only
 * through methods that throw a 422 when it is invalid.
 */
public final class Input<T> {
    private final T value;
    private final ValidationErrors errors;
    private final @Nullable Upload attachment;

    public Input(T value, ValidationErrors errors, @Nullable Upload attachment) {
        this.value = value;
        this.errors = errors;
        this.attachment = attachment;
    }

    /** The request as the caller gave it, if it has no error. */
    public T valid() {
        errors.throwIfAny();
        return value;
    }

    /**
     * Runs a feature's own checks, and gives what they made if neither they nor the reader found an error. Fields that
     * the reader refused are null here; see {@link ValidationErrors#hasErrorAt}.
     */
    public <R> R resolve(BiFunction<T, ValidationErrors, R> resolver) {
        R resolved;
        try {
            resolved = resolver.apply(value, errors);
        } catch (RuntimeException e) {
            // A resolver may trip over a value that is already refused, and that error is then the better response.
            errors.throwIfAny();
            throw e;
        }
        errors.throwIfAny();
        return resolved;
    }

    /** The file that came with the request, on a route that takes an {@link Attachment}. */
    public @Nullable Upload attachment() {
        return attachment;
    }

    /** All that the caller sent, as a value that is equal for equal requests. */
    public Object identity() {
        return attachment == null ? valid() : List.of(valid(), attachment.sha256());
    }

    public List<Warning> warnings() {
        return errors.warnings();
    }
}
