package umbra.skies.pictures;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.awt.Point;
import java.awt.color.ICC_Profile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import umbra.engine.sky.PanoramaCrop;

/** What a file says about its picture that ImageIO's readers do not act on. */
final class Tags {
    private static final String GPANO = "http://ns.google.com/photos/1.0/panorama/";

    Orientation orientation = Orientation.UPRIGHT;

    /** A PNG's ICC profile. */
    @Nullable
    ICC_Profile profile;

    /** It overrides any ICC profile. */
    @Nullable
    ColorEncoding encoding;

    /** The canvas of an animated file, of which the first frame may cover only a part. */
    int canvasWidth;

    int canvasHeight;
    Point frameOffset = new Point();
    boolean lossyWebp;

    /** Where a WebP's uncompressed alpha plane starts in the file, or 0. */
    long rawAlphaOffset;

    /** A TIFF's PhotometricInterpretation. */
    int photometric;

    @Nullable
    XMPMeta xmp;

    /** A feature that would be misread. It is refused in an upload, but a sky that is already stored still opens. */
    @Nullable
    String unsupported;

    /** By Google's Photo Sphere tags. A picture may be scaled since; one that was cropped since has outdated tags. */
    @Nullable
    PanoramaCrop crop(int uprightWidth, int uprightHeight) {
        double width = gpano("CroppedAreaImageWidthPixels", uprightWidth);
        double height = gpano("CroppedAreaImageHeightPixels", uprightHeight);
        double fullWidth = gpano("FullPanoWidthPixels", Double.NaN);
        double fullHeight = gpano("FullPanoHeightPixels", Math.max(fullWidth / 2, height));
        boolean valid = gpano("ProjectionType").matches("(?i)|equirectangular")
                && Math.min(fullWidth, fullHeight) >= 1
                && Math.min(width, height) >= 1
                && Math.abs(uprightWidth * height / width - uprightHeight) <= 1 + 0.01 * uprightHeight;
        return valid
                ? new PanoramaCrop(
                        gpano("CroppedAreaLeftPixels", (fullWidth - width) / 2) / fullWidth,
                        gpano("CroppedAreaTopPixels", (fullHeight - height) / 2) / fullHeight,
                        Math.min(width / fullWidth, 1),
                        Math.min(height / fullHeight, 1))
                : null;
    }

    private String gpano(String name) {
        try {
            return xmp == null
                    ? ""
                    : Objects.toString(xmp.getPropertyString(GPANO, name), "").strip();
        } catch (XMPException e) {
            return "";
        }
    }

    private double gpano(String name, double fallback) {
        String value = gpano(name);
        return value.matches("-?\\d{1,9}(\\.\\d*)?") ? Double.parseDouble(value) : fallback;
    }
}
