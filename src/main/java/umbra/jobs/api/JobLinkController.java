package umbra.jobs.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.Job;
import umbra.security.LinkSigner;
import umbra.security.SignedLink;
import umbra.web.Input;
import umbra.web.OptionalBody;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;

@RestController
@Tag(name = "Jobs")
record JobLinkController(JobAccess access, LinkSigner links, Clock clock) {

    record LinkRequest(
            @Field(
                    description =
                            "How long the link lasts. The default and the most is the service's, 24 hours unless set.",
                    unit = "s",
                    min = 1,
                    example = "3600")
            @Nullable
            Integer seconds) {}

    @Field(description = "A signed link.")
    record Link(
            @Field(
                    description = "The job's address. Its query works on the job's events and files too.",
                    example = "/v1/jobs/0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47?link=1775912400.c2lnbmF0dXJl")
            String href,

            @Field(description = "When it stops working.", example = "2026-04-11T13:00:00Z")
            Instant expiresAt) {}

    @PostMapping(path = "/v1/jobs/{id}/links", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Make a link that reads a job, its events and its files without a key")
    ResponseEntity<Link> linkJob(
            @PathVariable @Parameter(description = "The job's id.") String id,
            @OptionalBody Input<LinkRequest> input,
            HttpServletRequest request) {
        Job job = access.toRead(id).job();
        Instant end = clock.instant().plusSeconds(input.resolve(this::seconds));
        boolean outlastsJob = job.status().hasEnded() && end.isAfter(job.expiresAt());
        SignedLink link = links.sign(job.id(), outlastsJob ? job.expiresAt() : end);
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(new Link(link.addTo(JobUrls.of(request).location(job)), link.expiresAt()));
    }

    private long seconds(LinkRequest given, ValidationErrors errors) {
        long max = links.lifetime().toSeconds();
        long seconds = given.seconds() == null ? max : given.seconds();
        if (seconds > max) {
            errors.reject(
                    "/seconds",
                    "seconds " + seconds + " is above the limit of " + max
                            + " (umbra.auth.link-lifetime); use a whole number from 1 to " + max);
        }
        return seconds;
    }
}
