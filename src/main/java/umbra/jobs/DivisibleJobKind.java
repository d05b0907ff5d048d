package umbra.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A kind of job whose work is a row of pieces, such as the bands of a picture or the frames of a film. A large job is
 * split into parts of neighbouring pieces, which any worker may take, and is then joined. A small one is {@link #run}
 * whole. Both ways must give the same files.
 *
 * @param <P> what a part found, which is stored as JSON
 */
public interface DivisibleJobKind<Q, R, P> extends JobKind<Q, R> {
    default Class<P> partResultType() {
        return JobKinds.typeArgument(this, DivisibleJobKind.class, 2);
    }

    /** How many pieces the request has, which is the most parts that it can be split into. It must be cheap. */
    int pieces(Q request);

    /** The work of a part on a lone node, which splits a job only so that a restart loses little. */
    default Duration loneNodePartWork(Q request) {
        return Duration.ofSeconds(60);
    }

    /** Does one part. Its progress runs from 0 to 1, and the files that it creates go to {@link #join} alone. */
    P runPart(Q request, Part part, JobContext context) throws Exception;

    /**
     * Makes the job's files and result from all of its parts, in their order.
     *
     * @param startedAt when the first part began
     */
    R join(Q request, List<FinishedPart<P>> parts, Instant startedAt, JobContext context) throws Exception;
}
