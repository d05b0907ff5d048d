package umbra.skies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import umbra.web.Upload;
import umbra.web.problem.ProblemException;

/** The skies that a submission names or brings. Nothing is stored or renewed until the request has been found valid. */
public final class SkyReservation implements SkyLookup {
    private static final Logger log = LoggerFactory.getLogger(SkyReservation.class);

    private final SkyService skies;
    private final SkyRepository repository;
    private final @Nullable Upload upload;
    private final @Nullable StoredSky attached;
    private final boolean isNew;
    private final Set<UUID> named = new HashSet<>();

    SkyReservation(SkyService skies, SkyRepository repository, @Nullable Upload upload) {
        this.skies = skies;
        this.repository = repository;
        this.upload = upload;
        // One photo that is sent with render after render is stored once.
        StoredSky earlier = upload == null ? null : skies.findAttached(upload).orElse(null);
        isNew = earlier == null;
        attached = upload != null && isNew ? skies.inspect(upload) : earlier;
        if (earlier != null) {
            named.add(earlier.id());
        }
    }

    @Override
    public Optional<StoredSky> find(String id) {
        Optional<StoredSky> sky = skies.find(id);
        sky.ifPresent(found -> named.add(found.id()));
        return sky;
    }

    @Override
    public Optional<StoredSky> attached() {
        return Optional.ofNullable(attached);
    }

    /** Submits a job while its skies cannot be removed. From then on the job itself keeps them. */
    public <T> T holdDuring(Supplier<T> submission) {
        List<UUID> held = new ArrayList<>();
        UUID unwanted = null;
        try {
            for (UUID id : named) {
                if (!repository.hold(id)) {
                    throw ProblemException.invalid(
                            "/sky/id", "the sky " + id + " has just been deleted; upload it again");
                }
                held.add(id);
            }
            if (isNew && attached != null && upload != null) {
                skies.storeHeld(attached, upload, true);
                held.add(attached.id());
                unwanted = attached.id();
            }
            T response = submission.get();
            unwanted = null;
            return response;
        } finally {
            release(held, unwanted);
        }
    }

    /** A failure here must not hide an accepted job from its caller, and holds and skies expire by themselves. */
    private void release(List<UUID> held, @Nullable UUID unwanted) {
        try {
            held.forEach(repository::release);
            if (unwanted != null) {
                skies.delete(unwanted);
            }
        } catch (RuntimeException e) {
            log.warn("The skies {} stay longer than they need to: {}", held, e.toString());
        }
    }
}
