package umbra.jobs.queue;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Component;
import umbra.jobs.SizeClass;
import umbra.storage.database.Database;
import umbra.web.Caller;
import umbra.web.validation.Words;

/**
 * Orders a lane so that callers take turns, by self-clocked fair queueing (Golestani 1994). Each work item has a number, and
 * the lowest runs first. A caller's items follow its own earlier ones, and a caller with none comes right after the
 * item that is running.
 *
 * <p>db-scheduler runs entries in the order of their time, so a turn is written as that many milliseconds after 1970.
 */
@Component
public record FairOrder(Database database) {

    /** Between two items of one caller. It leaves a place for the first item of another. */
    public static final int STRIDE = 2;

    /** Later entries wait for a time of the clock, as a retry does, and have no turn. */
    private static final Timestamp LAST_TURN = Timestamp.from(Instant.parse("2000-01-01T00:00:00Z"));

    /** The turn of a caller's next item. Two submissions must not ask at once. */
    public long next(Caller caller, SizeClass sizeClass) {
        long own = database.read("""
            select last_turn from jobs where owner = ? and lane = ? and finished_at is null
            order by last_turn desc limit 1\
            """)
                .params(caller.name(), Words.of(sizeClass))
                .query(Long.class)
                .optional()
                .orElse(0L);
        long earliest = edge(sizeClass, true)
                .map(running -> running + 1)
                .or(() -> edge(sizeClass, false))
                .orElse(0L);
        return Math.max(earliest, own + STRIDE);
    }

    /** The latest turn that is running, or the earliest that waits. */
    private Optional<Long> edge(SizeClass sizeClass, boolean running) {
        return database.read("select execution_time from " + sizeClass.table()
                        + " where picked = ? and execution_time < ? order by execution_time "
                        + (running ? "desc" : "asc") + " limit 1")
                .params(running, LAST_TURN)
                .query((row, index) -> row.getTimestamp(1).toInstant().toEpochMilli())
                .optional();
    }
}
