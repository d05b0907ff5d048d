package umbra.jobs.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Function;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import umbra.jobs.Job;
import umbra.jobs.JobKinds;
import umbra.jobs.JobProblems;
import umbra.jobs.store.JobFilter;
import umbra.jobs.store.JobPage;
import umbra.jobs.store.JobRepository;
import umbra.web.Caller;
import umbra.web.Input;
import umbra.web.limits.Limits;

@RestController
@RequestMapping("/v1/jobs")
@Tag(name = "Jobs", description = "Follow, stop and remove jobs, and get their files.")
record JobController(
        JobService jobs,
        JobRepository repository,
        JobAccess access,
        JobKinds kinds,
        JobWatchers watchers,
        JobEvents events,
        JobFileResponses files,
        Limits limits) {

    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List your jobs, newest first")
    ResponseEntity<JobPage> listJobs(Input<JobFilter> query, HttpServletRequest request) {
        JobFilter filter = query.resolve((given, errors) -> given.checked(kinds.names(), errors));
        JobPage page = repository.list(Caller.current(), filter);
        return uncached(new JobPage(
                page.jobs().stream().map(JobUrls.of(request)::applyTo).toList(), page.nextCursor()));
    }

    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Get a job, or wait for its end")
    DeferredJobResponse getJob(@PathVariable String id, HttpServletRequest request) {
        Job job = access.toRead(id).job();
        JobUrls urls = JobUrls.of(request);
        Function<Job, ResponseEntity<?>> respond = latest -> uncached(urls.applyTo(latest));
        Duration wait = JobHeaders.wait(request, limits.waitTime());
        return wait.isZero() || job.status().hasEnded()
                ? DeferredJobResponse.now(respond.apply(job))
                : DeferredJobResponse.after(watchers.open(), job, wait, row -> respond.apply(row.job()), respond);
    }

    @GetMapping("/{id}/events")
    @Operation(summary = "Follow a job as server-sent events")
    ResponseEntity<SseEmitter> followJob(@PathVariable String id, HttpServletRequest request) {
        Job job = access.toRead(id).job();
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                // Else nginx holds the events back.
                .header("X-Accel-Buffering", "no")
                .body(events.stream(job.id(), JobUrls.of(request)));
    }

    @GetMapping("/{id}/files/{name}")
    @Operation(summary = "Get a file of a job")
    ResponseEntity<Resource> getJobFile(
            @PathVariable String id, @PathVariable String name, HttpServletRequest request) {
        return files.download(access.toRead(id), name, request);
    }

    @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Stop a job", description = "A job that has succeeded or failed answers 409.")
    Job cancelJob(@PathVariable String id) {
        return jobs.cancel(access.toChange(id).job().id());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop a job, and remove it with its files")
    void deleteJob(@PathVariable String id) throws IOException {
        if (!jobs.delete(access.toChange(id).job().id())) {
            throw JobProblems.notFound(id);
        }
    }

    private static <T> ResponseEntity<T> uncached(T body) {
        return ResponseEntity.ok().cacheControl(CacheControl.noStore()).body(body);
    }
}
