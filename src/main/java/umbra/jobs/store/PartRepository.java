package umbra.jobs.store;

import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.queue.WorkItem;
import umbra.storage.database.Database;
import umbra.web.validation.Warning;

/** Reads the table of parts. */
@Component
public final class PartRepository {
    /** This release of Umbra. Another may draw differently, or write its parts in another form. */
    static final String RELEASE =
            Objects.requireNonNullElse(PartRepository.class.getPackage().getImplementationVersion(), "unpackaged");

    public record Finished(WorkItem item, int attempt, String result, List<StoredFile> files, List<Warning> warnings) {
        public String key(String fileName) {
            return StoredFile.key(item, attempt, fileName);
        }
    }

    private final Database database;
    private final JsonMapper json;

    PartRepository(Database database, JsonMapper json) {
        this.database = database;
        this.json = json;
    }

    /** The parts of a job that this release has finished. */
    public List<Finished> finished(String jobId) {
        return database.read("select * from job_parts where job_id = ? and made_by = ?")
                .params(jobId, RELEASE)
                .query((row, index) -> new Finished(
                        new WorkItem(jobId, row.getInt("part")),
                        row.getInt("attempt"),
                        row.getString("result"),
                        json.readValue(row.getString("files"), JobRepository.FILES),
                        json.readValue(row.getString("warnings"), JobRepository.WARNINGS)))
                .list();
    }
}
