package umbra.web;

import java.nio.file.Path;

/** A file that a caller sent. It is removed when the route's method has returned, unless that has moved it. */
public record Upload(Path file, long bytes, String sha256) {}
