package umbra.jobs.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.jobs.Job;
import umbra.web.validation.Field;

@Field(description = "Some jobs, newest first.")
public record JobPage(
        @Field(description = "The jobs of this page.") List<Job> jobs,

        @Field(description = "The `cursor` of the next page. The last page has none.", example = JobPage.CURSOR_EXAMPLE)
        @Nullable
        String nextCursor) {

    public static final String CURSOR_EXAMPLE = "1775826000000000_0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47";
}
