package umbra.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import javax.imageio.ImageIO;

/** Uploads that need only be some picture. */
public final class Photos {
    private Photos() {}

    public static byte[] black(int width, int height) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    public static ApiResponse upload(Api api, byte[] file) {
        return api.send("POST", "/v1/skies", BodyPublishers.ofByteArray(file));
    }

    /** Uploads a small one, and gives its id. */
    public static String newSky(Api api) {
        return upload(api, black(8, 4)).expect(201).json().path("id").asString();
    }
}
