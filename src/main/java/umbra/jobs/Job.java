package umbra.jobs;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import umbra.web.problem.Problem;
import umbra.web.validation.Field;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Warning;

@Field(description = "What jobs of every kind have.")
public record Job(
        @Field(description = "The job's id.", example = "0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47")
        String id,

        @Field(description = "What the job makes.", example = "render")
        String kind,

        @Field(description = "Where the job is in its life. The last three are final.", example = "succeeded")
        JobStatus status,

        @Field(description = "The part that is done.", unit = Field.DIMENSIONLESS, min = 0, max = 1, example = "1.0")
        double progress,

        @Field(description = "When it was submitted.", example = "2026-04-10T13:00:00.000Z")
        Instant createdAt,

        @Field(description = "When it began to run.", example = "2026-04-10T13:00:00.010Z") @Nullable
        Instant startedAt,

        @Field(description = "When it ended.", example = "2026-04-10T13:00:01.250Z") @Nullable
        Instant finishedAt,

        @Field(
                description = "When it and its files are removed. The time counts again from its end.",
                example = "2026-05-10T13:00:01.250Z")
        Instant expiresAt,

        @Field(
                description = "The request, with its defaults filled in. Submitting it again gives the same files.",
                example = "{}")
        JsonNode request,

        @Field(description = "What the caller should know.") List<Warning> warnings,

        @Field(description = "What the job found, once it has succeeded.", example = "{}") @Nullable
        JsonNode result,

        @Field(description = "Its files by name. There are none until it has succeeded.")
        Map<String, File> files,

        @Field(description = "Why it failed.") @Nullable Problem error) {

    @Field(description = "A file that a job made.")
    public record File(
            @Field(
                    description = "Where to get it.",
                    example = "/v1/jobs/0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47/files/image.png")
            String href,

            @Field(description = "Its media type.", example = "image/png")
            String mediaType,

            @Field(description = "Its size.", unit = "bytes", min = 0, example = "482113")
            long bytes,

            @Field(
                    description = "Its SHA-256, in hexadecimal. This is its ETag too.",
                    example = "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08")
            String sha256) {}

    /** This job, with the {@code href} of each file changed. */
    public Job withHrefs(UnaryOperator<String> change) {
        Map<String, File> changed = new LinkedHashMap<>();
        files.forEach((name, file) ->
                changed.put(name, new File(change.apply(file.href()), file.mediaType(), file.bytes(), file.sha256())));
        return RecordBuilder.from(this).set(Job::files, changed).build();
    }

    public static String href(String id) {
        return "/v1/jobs/" + id;
    }
}
