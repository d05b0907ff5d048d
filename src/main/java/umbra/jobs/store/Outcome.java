package umbra.jobs.store;

import java.time.Duration;
import java.util.List;
import umbra.web.validation.Warning;

/** What a successful attempt made, and how long it took. */
public record Outcome(Object result, List<StoredFile> files, List<Warning> warnings, Duration time) {}
