package umbra.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import umbra.web.problem.ProblemException;

/** Whom a request comes from. Jobs, skies and limits go by the name, which holds no secret and never changes. */
public record Caller(String name) {

    /** Everyone, on a service without keys. */
    public static final Caller ANYONE = new Caller("");

    private static final String ATTRIBUTE = Caller.class.getName();

    /** The caller of the route that this thread is serving. */
    public static Caller current() {
        Object caller = RequestContextHolder.currentRequestAttributes()
                .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        return (Caller) Objects.requireNonNull(caller, "A route that needs no key has no caller");
    }

    public void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    public boolean isAnyone() {
        return equals(ANYONE);
    }

    /** What was stored before there were keys stays readable, for those who know its id. */
    public boolean mayRead(Caller owner) {
        return equals(owner) || owner.isAnyone();
    }

    /** Refuses a change to something that this caller may only read, such as "job". */
    public void checkOwns(Caller owner, String thing) {
        if (!equals(owner)) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "This " + thing + " was stored before the service had keys, so it belongs to no caller. It can be"
                            + " read but not changed, and it expires by itself");
        }
    }
}
