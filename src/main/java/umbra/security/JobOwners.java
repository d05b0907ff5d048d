package umbra.security;

import java.util.Optional;
import umbra.web.Caller;

/** Tells whose job a signed link reads. */
public interface JobOwners {
    Optional<Caller> ownerOf(String jobId);
}
