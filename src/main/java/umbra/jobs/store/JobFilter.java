package umbra.jobs.store;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import umbra.jobs.JobStatus;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

/** The query of a list of jobs. */
public record JobFilter(
        @Field(description = "Only jobs with this status.", example = "succeeded") @Nullable
        JobStatus status,

        @Field(description = "Only jobs of this kind.", example = "render") @Nullable
        String kind,

        @Field(
                description = "The jobs that were submitted with `Prefer: unlisted`, in place of the others.",
                example = "false")
        @Nullable
        Boolean unlisted,

        @Field(description = "The most jobs on a page; default 50.", unit = "jobs", min = 1, max = 1000, example = "50")
        @Nullable
        Integer limit,

        @Field(description = "The `nextCursor` of the page before.", example = JobPage.CURSOR_EXAMPLE) @Nullable
        String cursor) {

    static final Pattern CURSOR = Pattern.compile("(\\d{1,18})_([0-9a-f-]{36})");

    int pageSize() {
        return limit == null ? 50 : limit;
    }

    public JobFilter checked(Set<String> kinds, ValidationErrors errors) {
        String word = kind == null ? null : Words.hyphenated(kind);
        if (word != null && !kinds.contains(word)) {
            errors.reject(
                    "/kind", "kind " + Words.quoted(word) + " is not known; use one of " + String.join(", ", kinds));
        }
        if (cursor != null && !CURSOR.matcher(cursor).matches()) {
            errors.reject(
                    "/cursor",
                    "cursor " + Words.quoted(cursor) + " is not one of this service; use a page's nextCursor");
        }
        return new JobFilter(status, word, unlisted, limit, cursor);
    }
}
