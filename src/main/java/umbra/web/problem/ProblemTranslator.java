package umbra.web.problem;

import java.util.Optional;

/** A bean that knows the problem for some of the exceptions that would otherwise be a 500. */
public interface ProblemTranslator {
    Optional<ProblemException> translate(Throwable thrown);
}
