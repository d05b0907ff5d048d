package umbra.skies;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import umbra.jobs.JobSettings;
import umbra.skies.pictures.Picture;
import umbra.storage.DiskReserve;
import umbra.storage.database.Database;
import umbra.storage.database.StorageUse;
import umbra.web.Caller;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;

/** The table of skies. A sky that is withdrawn is gone for callers, and stays only for the jobs that need it. */
@Component
record SkyRepository(
        Database database, DiskReserve reserve, StorageUse storage, JobSettings settings, Limits limits, Clock clock) {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    /** A hold lasts for one submission. After this time its node is taken to have crashed. */
    private static final Duration MAX_HOLD = Duration.ofMinutes(30);

    Optional<StoredSky> findLive(String id) {
        return find(id).filter(sky -> sky.expiresAt().isAfter(clock.instant()));
    }

    /** Finds a withdrawn sky too. */
    Optional<StoredSky> find(String id) {
        return ID.matcher(id).matches()
                ? database.read("select * from skies where id = ?")
                        .param(id)
                        .query(SkyRepository::sky)
                        .optional()
                : Optional.empty();
    }

    /** The sky that an earlier multipart render of this caller made of the same file. */
    Optional<StoredSky> findAttached(Caller owner, String sha256) {
        return database.read("select * from skies where sha256 = ? and owner = ? and attached = 1 and expires_at > ?"
                        + " order by created_at desc limit 1")
                .params(sha256, owner.name(), micros(clock.instant().plusSeconds(1)))
                .query(SkyRepository::sky)
                .optional();
    }

    /** Adds a sky that is held and not yet live, and counts its bytes. */
    void insert(StoredSky sky, boolean attached) {
        database.transaction(() -> {
            write(sky.id(), """
                insert into skies (id, owner, sha256, attached, stored_bytes, width, height, hdr, photo_sphere,
                                   peak_bytes, created_at, expires_at, holds, held_until)
                values (:id, :owner, :sha256, :attached, :bytes, :width, :height, :hdr, :photoSphere,
                        :peak, :now, 0, 1, :heldUntil)\
                """)
                    .param("owner", sky.owner().name())
                    .param("sha256", sky.sha256())
                    .param("attached", attached ? 1 : 0)
                    .param("bytes", sky.bytes())
                    .param("width", sky.picture().width())
                    .param("height", sky.picture().height())
                    .param("hdr", sky.picture().hdr() ? 1 : 0)
                    .param("photoSphere", sky.picture().photoSphere() ? 1 : 0)
                    .param("peak", sky.picture().peakBytes())
                    .update();
            StorageUse.Bytes stored = storage.add(sky.owner().name(), sky.bytes());
            LimitValidator.checkStored(limits, sky.owner(), stored.all(), stored.own());
            return sky;
        });
    }

    void publish(UUID id) {
        write(id, "update skies set expires_at = :expiry where id = :id").update();
    }

    /** Renews a live sky, and keeps its file until {@link #release}, by when a job that needs it is on disk. */
    boolean hold(UUID id) {
        return write(id, """
            update skies set holds = holds + 1, held_until = :heldUntil, expires_at = :expiry
            where id = :id and expires_at > :now\
            """).update() > 0;
    }

    /** Renews a live sky. Previews come many a second, so one that was renewed just now is left as it is. */
    void renew(StoredSky sky) {
        Duration retention = settings.retention();
        Duration idle = Duration.between(sky.expiresAt().minus(retention), clock.instant());
        if (idle.toMillis() > Math.min(60_000, retention.toMillis() / 100)) {
            write(sky.id(), "update skies set expires_at = :expiry where id = :id and expires_at > :now")
                    .update();
        }
    }

    void release(UUID id) {
        write(id, "update skies set holds = holds - 1 where id = :id").update();
    }

    /** Ends a sky for callers. After this no hold can begin, whatever a node's clock says. */
    void withdraw(UUID id) {
        reserve.retryIfFull(() ->
                write(id, "update skies set expires_at = 0 where id = :id").update());
    }

    /** Withdraws a sky if its time is up, and says whether it is withdrawn and no submission holds it. */
    boolean isAbandoned(UUID id) {
        write(id, "update skies set expires_at = 0 where id = :id and expires_at between 1 and :now")
                .update();
        return database.read("select 1 from skies where id = ? and expires_at = 0 and (holds <= 0 or held_until < ?)")
                .params(id.toString(), micros(clock.instant()))
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    /** The skies that are withdrawn or past their time. */
    List<UUID> ended() {
        return database.read("select id from skies where expires_at <= ?")
                .param(micros(clock.instant()))
                .query((row, index) -> UUID.fromString(row.getString("id")))
                .list();
    }

    void delete(UUID id) {
        database.transaction(() -> write(id, "delete from skies where id = :id returning *")
                .query(SkyRepository::sky)
                .optional()
                .map(sky -> storage.add(sky.owner().name(), -sky.bytes())));
    }

    private JdbcClient.StatementSpec write(UUID id, String sql) {
        Instant now = clock.instant();
        return database.write(sql)
                .param("id", id.toString())
                .param("now", micros(now))
                .param("expiry", micros(now.plus(settings.retention())))
                .param("heldUntil", micros(now.plus(MAX_HOLD)));
    }

    private static long micros(Instant time) {
        return time.toEpochMilli() * 1000;
    }

    private static StoredSky sky(ResultSet row, int index) throws SQLException {
        return new StoredSky(
                UUID.fromString(row.getString("id")),
                new Caller(row.getString("owner")),
                row.getString("sha256"),
                row.getLong("stored_bytes"),
                new Picture(
                        row.getInt("width"),
                        row.getInt("height"),
                        row.getInt("hdr") == 1,
                        row.getInt("photo_sphere") == 1,
                        row.getLong("peak_bytes")),
                Instant.ofEpochMilli(row.getLong("expires_at") / 1000));
    }
}
