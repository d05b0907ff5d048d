package umbra.jobs;

import java.util.UUID;
import org.springframework.stereotype.Component;
import umbra.storage.database.Database;

/** Tells a feature whether a job may still need something that it keeps. */
@Component
public final class UnfinishedJobs {
    private final Database database;

    UnfinishedJobs(Database database) {
        this.database = database;
    }

    /** Whether the request of a queued or running job holds this id. */
    public boolean mention(UUID id) {
        return database.read("select 1 from jobs where status in ('queued', 'running') and request like ? limit 1")
                .param("%" + id + "%")
                .query(Integer.class)
                .optional()
                .isPresent();
    }
}
