package umbra.jobs.api;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.util.function.ThrowingSupplier;
import umbra.jobs.Job;
import umbra.jobs.ResultFile;
import umbra.jobs.store.JobRepository;
import umbra.security.SignedLink;
import umbra.storage.files.FileStore;
import umbra.web.WarningsHeader;
import umbra.web.problem.Problem;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Serves result files. They never change, so they may be cached for as long as their job is kept. */
@Component
record JobFileResponses(FileStore store, Clock clock) {

    /** A file, or the ranges of it that the request asks for. Spring cuts the ranges. */
    ResponseEntity<Resource> download(JobRepository.Row row, String name, HttpServletRequest request) {
        Job.File file = row.job().files().get(name);
        if (file == null) {
            throw new ProblemException(HttpStatus.NOT_FOUND, missing(row.job(), name));
        }
        Resource content = content(row, name, file);
        ETag etag = new ETag(file.sha256(), false);
        if (request.getHeader(HttpHeaders.IF_MATCH) != null && !matches(request, HttpHeaders.IF_MATCH, etag, true)) {
            throw new ProblemException(
                    HttpStatus.PRECONDITION_FAILED,
                    "If-Match does not list the file's ETag, " + etag + "; send that, or leave the header out");
        }
        boolean cached = matches(request, HttpHeaders.IF_NONE_MATCH, etag, false);
        Instant end = SignedLink.of(request)
                .map(SignedLink::expiresAt)
                .filter(row.job().expiresAt()::isAfter)
                .orElse(row.job().expiresAt());
        Duration kept = Duration.between(clock.instant(), end);
        ResponseEntity.BodyBuilder response = describe(cached ? HttpStatus.NOT_MODIFIED : HttpStatus.OK, file, name)
                .header(HttpHeaders.ACCEPT_RANGES, "bytes")
                // Else a browser would show its copy to the next person, whatever their key.
                .varyBy(HttpHeaders.AUTHORIZATION)
                .cacheControl(CacheControl.maxAge(kept.isNegative() ? Duration.ZERO : kept)
                        .cachePrivate()
                        .immutable());
        if (cached) {
            return response.build();
        }
        return isRangeRequest(request, file, content) ? response.body(content) : whole(response, file, content);
    }

    /** The response to a submission that asked for a file of its job, which has now ended: the first that it has. */
    ResponseEntity<?> direct(JobRepository.Row row, List<ResultFile> wanted, JobUrls urls) {
        Job job = row.job();
        ResultFile chosen = wanted.stream()
                .filter(each -> job.files().containsKey(each.name()))
                .findFirst()
                .orElse(wanted.get(0));
        String name = chosen.name();
        Job.File file = job.files().get(name);
        if (file == null) {
            Problem problem = Objects.requireNonNullElseGet(
                    job.error(), () -> Problem.of(HttpStatus.CONFLICT, missing(job, name)));
            return new ProblemException(problem)
                    .withHeader(HttpHeaders.LOCATION, urls.location(job))
                    .toResponse();
        }
        ResponseEntity.BodyBuilder response = describe(HttpStatus.OK, file, name)
                .contentType(MediaType.parseMediaType(chosen.mediaType()))
                .header(HttpHeaders.LOCATION, urls.location(job))
                .header(HttpHeaders.CONTENT_LOCATION, urls.resolve(file.href()));
        WarningsHeader.of(job.warnings()).ifPresent(warnings -> response.header(WarningsHeader.NAME, warnings));
        return whole(response, file, content(row, name, file));
    }

    private Resource content(JobRepository.Row row, String name, Job.File file) {
        Resource content = store.get(row.key(name));
        if (!content.exists()) {
            throw new ProblemException(
                    HttpStatus.NOT_FOUND, name + " is no longer stored; submit the job's request again");
        }
        long stored = ThrowingSupplier.of(content::contentLength).get();
        if (stored != file.bytes()) {
            throw new ProblemException(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    name + " is damaged: the store has " + stored + " of its " + file.bytes()
                            + " bytes; submit the job's request again");
        }
        return content;
    }

    private static ResponseEntity.BodyBuilder describe(HttpStatus status, Job.File file, String name) {
        return ResponseEntity.status(status)
                .contentType(MediaType.parseMediaType(file.mediaType()))
                .eTag(file.sha256())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.inline().filename(name).build().toString());
    }

    /** Spring cuts no ranges from a stream. */
    private static ResponseEntity<Resource> whole(
            ResponseEntity.BodyBuilder response, Job.File file, Resource content) {
        return response.contentLength(file.bytes()).body(new InputStreamResource(content));
    }

    /** Spring's own check ignores If-Match and {@code *} on a GET. */
    private static boolean matches(HttpServletRequest request, String header, ETag etag, boolean strong) {
        return ETag.parse(JobHeaders.joined(request, header)).stream()
                .anyMatch(given -> given.isWildcard() || given.compare(etag, strong));
    }

    private static boolean isRangeRequest(HttpServletRequest request, Job.File file, Resource content) {
        String ranges = request.getHeader(HttpHeaders.RANGE);
        String version = request.getHeader(HttpHeaders.IF_RANGE);
        if (ranges == null
                || !ranges.startsWith("bytes=")
                || (version != null && !version.equals('"' + file.sha256() + '"'))) {
            return false;
        }
        try {
            return !HttpRange.toResourceRegions(HttpRange.parseRanges(ranges), content)
                    .isEmpty();
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                            HttpStatus.REQUESTED_RANGE_NOT_SATISFIABLE,
                            "Range " + Words.quoted(ranges) + " does not lie within the file's " + file.bytes()
                                    + " bytes")
                    .withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.bytes());
        }
    }

    private static String missing(Job job, String name) {
        return "The job has no file " + Words.quoted(name)
                + switch (job.status()) {
                    case QUEUED, RUNNING ->
                        " yet, because it is " + Words.of(job.status()) + "; wait until it has succeeded";
                    case FAILED -> ", because it failed; its error says why";
                    case CANCELLED -> ", because it was cancelled";
                    case SUCCEEDED -> "; its files are " + job.files().keySet();
                };
    }
}
