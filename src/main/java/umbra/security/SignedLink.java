package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/** Permission to read one job, its events and its files until some time. It travels in the query of their addresses. */
public record SignedLink(String jobId, Instant expiresAt, String signature) {

    public static final String PARAMETER = "link";

    private static final String ATTRIBUTE = SignedLink.class.getName();

    /** The link that let this request in, if one did. */
    public static Optional<SignedLink> of(HttpServletRequest request) {
        return Optional.ofNullable((SignedLink) request.getAttribute(ATTRIBUTE));
    }

    /** The address of the job, of its events or of a file, with this link. */
    public String addTo(String path) {
        return path + "?" + PARAMETER + "=" + expiresAt.getEpochSecond() + "." + signature;
    }

    public boolean hasExpired(Clock clock) {
        return !expiresAt.isAfter(clock.instant());
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }
}
