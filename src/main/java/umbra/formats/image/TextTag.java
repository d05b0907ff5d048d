package umbra.formats.image;

/**
 * A named text in a picture file: a PNG's text chunk, or an attribute of an OpenEXR header.
 *
 * @param keyword 1 to 27 characters of ASCII
 */
public record TextTag(String keyword, String text) {}
