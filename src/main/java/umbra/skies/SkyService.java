package umbra.skies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import umbra.jobs.UnfinishedJobs;
import umbra.skies.pictures.Picture;
import umbra.web.Caller;
import umbra.web.Upload;
import umbra.web.limits.Limits;

/** The life of an uploaded sky. As a shelf, it serves to check a request that will not be drawn. */
@Component
public final class SkyService implements SkyLookup {
    private final SkyRepository rows;
    private final SkyFiles files;
    private final UnfinishedJobs jobs;
    private final Limits limits;
    private final TextureCache cache = new TextureCache(Runtime.getRuntime().maxMemory());

    SkyService(SkyRepository rows, SkyFiles files, UnfinishedJobs jobs, Limits limits) {
        this.rows = rows;
        this.files = files;
        this.jobs = jobs;
        this.limits = limits;
    }

    /** Finds only what the caller of the route may use. */
    @Override
    public Optional<StoredSky> find(String id) {
        return rows.findLive(id).filter(sky -> Caller.current().mayRead(sky.owner()));
    }

    /** The shelf for submitting a job, with the picture that came with it. */
    public SkyReservation claim(@Nullable Upload attachment) {
        return new SkyReservation(this, rows, attachment);
    }

    /** The shelf for running a job. */
    public SkyLease lend() {
        return new SkyLease(rows, sky -> cache.lease(sky, limits.runningTime(), () -> files.decode(sky)));
    }

    /** The shelf for an answer that a caller is waiting for. That counts as a use of its sky. */
    public SkyLease lendBriefly() {
        return new SkyLease(rows, sky -> {
            rows.renew(sky);
            return cache.lease(sky, limits.waitTime(), () -> files.decode(sky));
        });
    }

    StoredSky add(Upload upload) {
        StoredSky sky = survey(upload);
        storeHeld(sky, upload, false);
        try {
            return rows.find(sky.id().toString()).orElseThrow();
        } finally {
            rows.release(sky.id());
        }
    }

    /** The sky that an upload would be, going by its header. */
    StoredSky survey(Upload upload) {
        try {
            Picture picture = Picture.survey(upload.file(), limits.uploadPixels());
            return new StoredSky(
                    UUID.randomUUID(), Caller.current(), upload.sha256(), upload.bytes(), picture, Instant.EPOCH);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stores a sky, if all its pixels can be read. The caller must release it. */
    void storeHeld(StoredSky sky, Upload upload, boolean attached) {
        try {
            cache.lease(sky, limits.waitTime(), () -> sky.picture().decode(upload.file()))
                    .close();
            // The row comes first, so that a crash leaves no file that nothing would remove.
            rows.insert(sky, attached);
            publish(sky, upload);
        } catch (IOException e) {
            SkyFiles.refuseIfDiskIsFull(e);
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            SkyFiles.refuseIfDiskIsFull(e);
            throw e;
        }
    }

    private void publish(StoredSky sky, Upload upload) throws IOException {
        try {
            files.put(sky, upload);
            rows.publish(sky.id());
        } catch (IOException | RuntimeException e) {
            rows.release(sky.id());
            throw e;
        }
    }

    void delete(UUID id) {
        rows.withdraw(id);
        removeIfUnneeded(id);
    }

    /** Removes a sky that has ended, unless a job needs it. The order of the two questions leaves no gap. */
    void removeIfUnneeded(UUID id) {
        if (rows.isAbandoned(id) && !jobs.mention(id)) {
            try {
                files.delete(id);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            rows.delete(id);
        }
    }
}
