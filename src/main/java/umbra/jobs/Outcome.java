package umbra.jobs;

import java.time.Duration;
import java.util.List;
import umbra.web.Warning;

/** What a successful attempt made, and how long it took. */
record Outcome(Object result, List<StoredFile> files, List<Warning> warnings, Duration time) {}
