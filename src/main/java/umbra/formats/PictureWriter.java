package umbra.formats;

import java.io.IOException;

/** Takes a picture from top to bottom, and writes it to a stream that the caller closes. */
public interface PictureWriter {

    /** Takes some whole rows of sRGB pixels, three bytes each. The caller must not change them afterwards. */
    void write(byte[] rgb) throws IOException;

    /** Ends the file, after the last row. */
    void finish() throws IOException;
}
