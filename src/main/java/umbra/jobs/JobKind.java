package umbra.jobs;

import java.util.List;

/**
 * A kind of job. A feature has one as a bean, and a controller that takes a {@code Submission} of its request type.
 *
 * @param <Q> the request record, which is stored with its defaults filled in
 * @param <R> the result record
 */
public interface JobKind<Q, R> {
    /** The job's {@code kind}, such as "render". It is stored, so it never changes. */
    String name();

    default Class<Q> requestType() {
        return JobKinds.typeArgument(this, JobKind.class, 0);
    }

    default Class<R> resultType() {
        return JobKinds.typeArgument(this, JobKind.class, 1);
    }

    /**
     * The files that a submission can ask for as its response, each under a type that {@code Accept} may name for it. Of
     * equals, the first that the job makes is preferred.
     */
    default List<ResultFile> directFiles() {
        return List.of();
    }

    /**
     * Does the work. After a crash it is called again for the same request. Whatever it throws fails the job, and a
     * {@link umbra.web.problem.ProblemException} says why in its own words.
     */
    R run(Q request, JobContext context) throws Exception;
}
