package umbra.web.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.web.validation.Warning;

/** Collects the errors and warnings of one request, so that the caller learns of them all at once. */
public final class ValidationErrors {
    /** A body can hold far more errors than anyone would read. */
    private static final int MAX_ERRORS = 100;

    private final Set<FieldError> errors;
    private final Set<Warning> warnings;
    private final String base;

    public ValidationErrors() {
        this(new LinkedHashSet<>(), new LinkedHashSet<>(), "");
    }

    private ValidationErrors(Set<FieldError> errors, Set<Warning> warnings, String base) {
        this.errors = errors;
        this.warnings = warnings;
        this.base = base;
    }

    /** These same checks for a request that stands inside another, whose pointers all begin with this one. */
    public ValidationErrors within(String pointer) {
        return new ValidationErrors(errors, warnings, base + pointer);
    }

    /** Notes a wrong value. A good detail gives the value, the rule and the way out. */
    public void reject(String pointer, String detail) {
        errors.add(new FieldError(base + pointer, detail));
        if (errors.size() == MAX_ERRORS) {
            throw toException("The request has " + MAX_ERRORS + " faults or more; errors lists the first");
        }
    }

    public void warn(String code, String pointer, String detail) {
        warnings.add(new Warning(code, base + pointer, detail));
    }

    /** Warns that a field, if the caller gave it, is left without effect by other choices. */
    public void noEffect(@Nullable Object given, String pointer, String because) {
        if (given != null) {
            String name = pointer.substring(pointer.lastIndexOf('/') + 1);
            warn("no-effect", pointer, name + " has no effect, because " + because);
        }
    }

    /**
     * Whether an error lies at this pointer, within it, or in what holds it. An invalid field reads as null, so a check
     * that builds on it would judge its default, and is better skipped.
     */
    public boolean hasErrorAt(String pointer) {
        String whole = base + pointer;
        return errors.stream()
                .map(FieldError::pointer)
                .anyMatch(at -> at.equals(whole) || at.startsWith(whole + "/") || whole.startsWith(at + "/"));
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Ends the request with 422 if there is any error so far. */
    public void throwIfAny() {
        if (hasErrors()) {
            String first = errors.iterator().next().detail();
            throw toException(
                    errors.size() == 1 ? first : "The request has " + errors.size() + " faults; errors lists them");
        }
    }

    /** The refusal for one error that shows only once the work has begun. */
    public ProblemException alone(String pointer, String detail) {
        return ProblemException.invalid(base + pointer, detail);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private ProblemException toException(String detail) {
        return new ProblemException(Problem.invalid(detail, List.copyOf(errors)));
    }
}
