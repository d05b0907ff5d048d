package umbra.jobs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;
import umbra.jobs.Job;
import umbra.jobs.JobProblems;
import umbra.jobs.JobStatus;
import umbra.jobs.SizeClass;
import umbra.jobs.queue.WorkItem;
import umbra.storage.database.Database;
import umbra.web.Caller;
import umbra.web.problem.Problem;
import umbra.web.validation.Warning;
import umbra.web.validation.Words;

/** Reads the tables of jobs and their parts. */
@Component
public record JobRepository(Database database, JsonMapper json, Clock clock) {
    /** A job, with what callers do not see. */
    public record Row(
            Job job,
            Caller owner,
            int attempt,
            @Nullable String fingerprint,
            String cursor,
            SizeClass sizeClass,
            long lastTurn,
            int parts,
            Duration partTime) {
        public boolean isSplit() {
            return parts > 1;
        }

        /** Where a file of the job is stored, once it has succeeded. */
        public String key(String fileName) {
            return StoredFile.key(WorkItem.whole(job.id()), attempt, fileName);
        }
    }

    /** A finished part, whose result is JSON. */
    public record PartRow(WorkItem item, int attempt, String result, List<StoredFile> files, List<Warning> warnings) {
        public String key(String fileName) {
            return StoredFile.key(item, attempt, fileName);
        }
    }

    /** This release of Umbra. Another may draw differently, or write its parts in another form. */
    static final String RELEASE =
            Objects.requireNonNullElse(JobRepository.class.getPackage().getImplementationVersion(), "unpackaged");

    private static final TypeReference<List<Warning>> WARNINGS = new TypeReference<>() {};
    private static final TypeReference<List<StoredFile>> FILES = new TypeReference<>() {};

    /** An orbit with many starts is large, and a page of a thousand such would not fit in memory. */
    private static final int MAX_PAGE_BYTES = 4 << 20;

    public Optional<Row> find(String id) {
        return database.read("select * from jobs where id = ?")
                .param(id)
                .query(this::row)
                .optional();
    }

    public Row get(String id) {
        return find(id).orElseThrow(() -> JobProblems.notFound(id));
    }

    public Optional<Row> findByIdempotencyKey(Caller owner, String key) {
        return database.read("select * from jobs where owner = ? and idempotency_key = ?")
                .params(owner.name(), key)
                .query(this::row)
                .optional();
    }

    public JobPage list(Caller owner, JobFilter filter) {
        StringBuilder sql = new StringBuilder(" from jobs where owner = ? and unlisted = ?");
        List<Object> values = new ArrayList<>(List.of(owner.name(), Boolean.TRUE.equals(filter.unlisted()) ? 1 : 0));
        if (filter.status() != null) {
            sql.append(" and status = ?");
            values.add(Words.of(filter.status()));
        }
        if (filter.kind() != null) {
            sql.append(" and kind = ?");
            values.add(filter.kind());
        }
        Matcher cursor = JobFilter.CURSOR.matcher(Objects.toString(filter.cursor(), ""));
        if (cursor.matches()) {
            sql.append(" and (created_at, id) < (?, ?)");
            values.addAll(List.of(Long.parseLong(cursor.group(1)), cursor.group(2)));
        }
        sql.append(" order by created_at desc, id desc limit ?");
        int size = countThatFits(sql.toString(), values, filter.pageSize());
        List<Row> rows = database.read("select *" + sql)
                .params(values)
                .param(size + 1)
                .query(this::row)
                .list();
        return new JobPage(
                rows.stream().limit(size).map(Row::job).toList(),
                rows.size() > size ? rows.get(size - 1).cursor() : null);
    }

    /** How many of the jobs that are asked for fit a page. The first always does. */
    private int countThatFits(String from, List<Object> values, int asked) {
        List<Long> sizes = database.read("select octet_length(request) + coalesce(octet_length(result), 0)" + from)
                .params(values)
                .param(asked)
                .query((row, index) -> row.getLong(1))
                .list();
        long bytes = 0;
        for (int count = 0; count < sizes.size(); count++) {
            bytes += sizes.get(count);
            if (bytes > MAX_PAGE_BYTES) {
                return Math.max(1, count);
            }
        }
        return asked;
    }

    /** The parts of a job that this release has finished. */
    public List<PartRow> finishedParts(String jobId) {
        return database.read("select * from job_parts where job_id = ? and made_by = ?")
                .params(jobId, RELEASE)
                .query((row, index) -> new PartRow(
                        new WorkItem(jobId, row.getInt("part")),
                        row.getInt("attempt"),
                        row.getString("result"),
                        json.readValue(row.getString("files"), FILES),
                        json.readValue(row.getString("warnings"), WARNINGS)))
                .list();
    }

    /** The ids of some jobs that have ended and are past their time. */
    public List<String> expired() {
        return database.read("select id from jobs where expires_at <= ? and finished_at is not null limit 500")
                .param(micros(clock.instant()))
                .query((row, index) -> row.getString("id"))
                .list();
    }

    public int queued() {
        return database.read("select count(*) from jobs where status = 'queued'")
                .query(Integer.class)
                .single();
    }

    public int queued(Caller owner) {
        return database.read("select count(*) from jobs where owner = ? and status = 'queued'")
                .param(owner.name())
                .query(Integer.class)
                .single();
    }

    static long micros(Instant time) {
        return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
    }

    Row row(ResultSet row, int index) throws SQLException {
        String id = row.getString("id");
        String result = row.getString("result");
        String error = row.getString("error");
        Map<String, Job.File> files = new LinkedHashMap<>();
        for (StoredFile file : json.readValue(Objects.toString(row.getString("files"), "[]"), FILES)) {
            files.put(file.name(), file.describe(id));
        }
        Job job = new Job(
                id,
                row.getString("kind"),
                JobStatus.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
                row.getDouble("progress"),
                time(row, "created_at"),
                row.getObject("started_at") == null ? null : time(row, "started_at"),
                row.getObject("finished_at") == null ? null : time(row, "finished_at"),
                time(row, "expires_at"),
                unparsed(row.getString("request")),
                json.readValue(row.getString("warnings"), WARNINGS),
                result == null ? null : unparsed(result),
                files,
                error == null ? null : json.readValue(error, Problem.class));
        return new Row(
                job,
                new Caller(row.getString("owner")),
                row.getInt("attempt"),
                row.getString("fingerprint"),
                row.getLong("created_at") + "_" + id,
                SizeClass.valueOf(row.getString("lane").toUpperCase(Locale.ROOT)),
                row.getLong("last_turn"),
                row.getInt("parts"),
                Duration.ofMillis(row.getLong("part_millis")));
    }

    /** It is mostly only passed on, and as a tree it would take ten times the memory. */
    private JsonNode unparsed(String stored) {
        return json.getNodeFactory().rawValueNode(new RawValue(stored));
    }

    private static Instant time(ResultSet row, String column) throws SQLException {
        return Instant.ofEpochMilli(row.getLong(column) / 1000);
    }
}
