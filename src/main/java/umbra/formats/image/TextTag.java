package umbra.formats.image;

import java.nio.charset.StandardCharsets;

/**
 * A text chunk of a PNG.
 *
 * @param keyword 1 to 79 characters of ASCII
 */
public record TextTag(String keyword, String text) {
    static final String TYPE = "iTXt";

    /** The zeros end the keyword, and say that there is no compression, no language and no translated keyword. */
    byte[] data() {
        return (keyword + "\0\0\0\0\0" + text).getBytes(StandardCharsets.UTF_8);
    }
}
