package umbra.animations;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code umbra.films}.
 *
 * @param ffmpeg the program's name or path, or empty for the built-in encoder
 * @param rayMemory how much of a film's traced rays may stay in the heap
 */
@ConfigurationProperties(prefix = "umbra.films", ignoreUnknownFields = false)
record AnimationSettings(
        @DefaultValue("ffmpeg") String ffmpeg, @Nullable DataSize rayMemory) {

    /** Several films may run at once, beside other jobs. */
    private static final int FILMS_TO_A_HEAP = 12;

    private static final DataSize MAX_BY_DEFAULT = DataSize.ofMegabytes(256);

    long rayBytes() {
        return rayMemory != null
                ? rayMemory.toBytes()
                : Math.min(Runtime.getRuntime().maxMemory() / FILMS_TO_A_HEAP, MAX_BY_DEFAULT.toBytes());
    }
}
