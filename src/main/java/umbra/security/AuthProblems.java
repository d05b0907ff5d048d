package umbra.security;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import umbra.web.problem.ProblemException;

/** The responses to a caller who is not known, with the challenge of RFC 6750. */
final class AuthProblems {

    private static final String CHALLENGE = "Bearer realm=\"Umbra\"";

    private AuthProblems() {}

    static ProblemException noKey() {
        return new ProblemException(
                        HttpStatus.UNAUTHORIZED,
                        "This service needs a key; send it in the header Authorization: Bearer KEY")
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE);
    }

    /** The detail never repeats what was sent, which may be a real key with one slip in it. */
    static ProblemException wrongKey(String detail) {
        return new ProblemException(HttpStatus.UNAUTHORIZED, detail)
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE + ", error=\"invalid_token\"");
    }
}
