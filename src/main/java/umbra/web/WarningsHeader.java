package umbra.web;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.springframework.web.util.UriUtils;
import umbra.web.validation.Warning;

/** Tells a caller of the warnings when the answer is a file, which has no place for them. */
public final class WarningsHeader {

    public static final String NAME = "Umbra-Warnings";

    public static final String DESCRIPTION =
            "The code and pointer of each warning, such as `no-effect /disk/color`, with commas between. It names at most 30.";

    /** Servers and proxies allow all headers together only a few kilobytes. */
    private static final int MAX_WARNINGS = 30;

    private WarningsHeader() {}

    /** Empty if there is no warning. */
    public static Optional<String> of(List<Warning> warnings) {
        return warnings.stream()
                .map(warning ->
                        (warning.code() + " " + UriUtils.encodePath(warning.pointer(), StandardCharsets.UTF_8)).strip())
                .distinct()
                .limit(MAX_WARNINGS)
                .reduce((first, second) -> first + ", " + second);
    }
}
