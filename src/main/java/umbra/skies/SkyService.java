package umbra.skies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.util.function.ThrowingSupplier;
import umbra.jobs.UnfinishedJobs;
import umbra.skies.pictures.Picture;
import umbra.web.Caller;
import umbra.web.Upload;
import umbra.web.limits.Limits;

/** The life of an uploaded sky. As a lookup, it serves to check a request that will not be drawn. */
@Component
public final class SkyService implements SkyLookup {
    private static final Logger log = LoggerFactory.getLogger(SkyService.class);

    private final SkyRepository repository;
    private final SkyFiles files;
    private final UnfinishedJobs jobs;
    private final Limits limits;
    private final TextureCache cache = new TextureCache(Runtime.getRuntime().maxMemory());

    SkyService(SkyRepository repository, SkyFiles files, UnfinishedJobs jobs, Limits limits) {
        this.repository = repository;
        this.files = files;
        this.jobs = jobs;
        this.limits = limits;
    }

    /** Finds only what the caller of the route may use. */
    @Override
    public Optional<StoredSky> find(String id) {
        return repository.findLive(id).filter(sky -> Caller.current().mayRead(sky.owner()));
    }

    /** The lookup for submitting a job, with the picture that came with it. */
    public SkyReservation reserve(@Nullable Upload attachment) {
        return new SkyReservation(this, repository, attachment);
    }

    /** The lookup for running a job. */
    public SkyLease leaseForJob() {
        return new SkyLease(repository, sky -> cache.lease(sky, limits.runningTime(), () -> files.decode(sky)));
    }

    /** The lookup for a response that a caller is waiting for. That counts as a use of its sky. */
    public SkyLease leaseForRequest() {
        return new SkyLease(repository, sky -> {
            repository.renew(sky);
            return cache.lease(sky, limits.waitTime(), () -> files.decode(sky));
        });
    }

    StoredSky add(Upload upload) {
        StoredSky sky = inspect(upload);
        storeHeld(sky, upload, false);
        try {
            return repository.find(sky.id().toString()).orElseThrow();
        } finally {
            repository.release(sky.id());
        }
    }

    /** The sky that an earlier multipart render of this caller made of the same file, if that is still stored. */
    Optional<StoredSky> findAttached(Upload upload) {
        return repository.findAttached(Caller.current(), upload.sha256()).filter(files::isIntact);
    }

    /** The sky that an upload would be, going by its header. */
    StoredSky inspect(Upload upload) {
        Picture picture = ThrowingSupplier.of(() -> files.inspect(upload, limits.uploadPixels()))
                .get();
        return new StoredSky(
                UUID.randomUUID(), Caller.current(), upload.sha256(), upload.bytes(), picture, Instant.EPOCH);
    }

    /** Stores a sky, if all its pixels can be read. The caller must release it. */
    void storeHeld(StoredSky sky, Upload upload, boolean attached) {
        try {
            cache.lease(sky, limits.waitTime(), () -> files.decode(upload)).close();
            // The row comes first, so that a crash leaves no file that nothing would remove.
            repository.insert(sky, attached);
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
            repository.publish(sky.id());
        } catch (IOException | RuntimeException e) {
            repository.release(sky.id());
            throw e;
        }
    }

    void delete(UUID id) {
        repository.withdraw(id);
        removeIfUnneeded(id);
    }

    /** Removes the skies that are deleted or expired, once no job needs them. */
    @Scheduled(initialDelayString = "2s", fixedDelayString = "2s")
    void removeEnded() {
        for (UUID id : repository.ended()) {
            try {
                removeIfUnneeded(id);
            } catch (RuntimeException e) {
                log.warn("The sky {} could not be removed: {}", id, e.toString());
            }
        }
    }

    /** Removes a sky that has ended, unless a job needs it. The order of the two checks leaves no gap. */
    private void removeIfUnneeded(UUID id) {
        if (repository.isAbandoned(id) && !jobs.mention(id)) {
            try {
                files.delete(id);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            repository.delete(id);
        }
    }
}
