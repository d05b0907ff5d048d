package umbra.jobs;

import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.storage.Database;
import umbra.web.Warning;

/** Reads the table of parts. */
@Component
final class PartRows {
    /** This release of Umbra. Another may draw differently, or write its parts in another form. */
    static final String RELEASE =
            Objects.requireNonNullElse(PartRows.class.getPackage().getImplementationVersion(), "unpackaged");

    record Finished(Step step, int attempt, String result, List<StoredFile> files, List<Warning> warnings) {
        String key(String fileName) {
            return StoredFile.key(step, attempt, fileName);
        }
    }

    private final Database database;
    private final JsonMapper json;

    PartRows(Database database, JsonMapper json) {
        this.database = database;
        this.json = json;
    }

    /** The parts of a job that this release has finished. */
    List<Finished> finished(String jobId) {
        return database.read("select * from job_parts where job_id = ? and made_by = ?")
                .params(jobId, RELEASE)
                .query((row, index) -> new Finished(
                        new Step(jobId, row.getInt("part")),
                        row.getInt("attempt"),
                        row.getString("result"),
                        json.readValue(row.getString("files"), JobRows.FILES),
                        json.readValue(row.getString("warnings"), JobRows.WARNINGS)))
                .list();
    }
}
