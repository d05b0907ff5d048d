package umbra.jobs.api;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.Job;
import umbra.jobs.JobKind;
import umbra.jobs.JobKinds;
import umbra.jobs.NewJob;
import umbra.jobs.ResultFile;
import umbra.jobs.store.JobRepository;
import umbra.web.ArgumentResolver;
import umbra.web.Caller;
import umbra.web.Input;
import umbra.web.Sha256;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;

/** Supplies a controller's {@link Submission} parameter. */
@Component
record SubmissionResolver(
        JobKinds kinds, JobService jobs, JobWatchers watchers, JobFileResponses files, JsonMapper json, Limits limits)
        implements ArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Submission.class;
    }

    @Override
    public Submission<?> resolve(MethodParameter parameter, HttpServletRequest request) {
        JobKind<?, ?> kind = kinds.taking(
                ResolvableType.forMethodParameter(parameter).getGeneric().toClass());
        return new HttpSubmission(kind, request);
    }

    private final class HttpSubmission implements Submission<Object> {
        private final String kind;
        private final List<ResultFile> wanted;
        private final @Nullable String key;
        private final boolean unlisted;
        private final Duration wait;
        private final JobUrls urls;

        HttpSubmission(JobKind<?, ?> kind, HttpServletRequest request) {
            this.kind = kind.name();
            this.wanted = JobHeaders.wantedFiles(request, kind.directFiles());
            this.key = JobHeaders.idempotencyKey(request);
            this.wait = wanted.isEmpty() ? JobHeaders.wait(request, limits.waitTime()) : limits.waitTime();
            this.unlisted = JobHeaders.unlisted(request);
            this.urls = JobUrls.of(request);
        }

        @Override
        public boolean wants(ResultFile file) {
            return wanted.stream().anyMatch(each -> each.name().equals(file.name()));
        }

        @Override
        public DeferredJobResponse submit(Input<Object> input, Object request, double coreSeconds) {
            Object sent = input.identity();
            NewJob job = new NewJob(
                    Caller.current(),
                    kind,
                    request,
                    input.warnings(),
                    coreSeconds,
                    unlisted,
                    key,
                    key == null ? null : fingerprint(sent, true));
            // Release 1 stored fingerprints with the keys of a map in the order in which they were sent.
            Supplier<Job> submit = () -> jobs.submit(job, key == null ? null : fingerprint(sent, false));
            if (wait.isZero()) {
                return DeferredJobResponse.now(unfinished(submit.get()));
            }
            JobWatchers.Watch watch = watchers.open();
            try {
                return DeferredJobResponse.after(watch, submit.get(), wait, this::ended, this::unfinished);
            } catch (RuntimeException | Error e) {
                watch.close();
                throw e;
            }
        }

        private ResponseEntity<?> ended(JobRepository.Row row) {
            return wanted.isEmpty() ? describe(HttpStatus.OK, row.job()) : files.direct(row, wanted, urls);
        }

        private ResponseEntity<?> unfinished(Job job) {
            if (wanted.isEmpty()) {
                return describe(HttpStatus.ACCEPTED, job);
            }
            // A success would have `curl --fail` save the job's JSON as the file.
            return new ProblemException(
                            HttpStatus.GATEWAY_TIMEOUT,
                            wanted.stream().map(ResultFile::name).collect(Collectors.joining(" or "))
                                    + " was not ready within the wait of at most " + wait.toSeconds()
                                    + " s (umbra.limits.wait-time). The job goes on; follow it at "
                                    + urls.location(job))
                    .withHeader(HttpHeaders.LOCATION, urls.location(job))
                    .toResponse();
        }

        private ResponseEntity<Job> describe(HttpStatus status, Job job) {
            return ResponseEntity.status(status)
                    .header(HttpHeaders.LOCATION, urls.location(job))
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(urls.applyTo(job));
        }

        /** Of the request as it was read, so that spacing and the order of fields make no difference. */
        private String fingerprint(Object sent, boolean sortMaps) {
            ObjectWriter writer =
                    sortMaps ? json.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS) : json.writer();
            return HexFormat.of().formatHex(Sha256.of(writer.writeValueAsString(List.of(kind, sent))));
        }
    }
}
