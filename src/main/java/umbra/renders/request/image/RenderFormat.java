package umbra.renders.request.image;

import static java.util.Objects.requireNonNullElse;

import umbra.engine.display.PixelFormat;
import umbra.jobs.ResultFile;

/** A file that a render can make. */
public enum RenderFormat {
    PNG("image.png", "image/png"),
    JPEG("image.jpg", "image/jpeg"),
    NPZ("layers.npz", "application/zip"),
    FITS("layers.fits", "application/fits"),
    EXR("image.exr", "image/x-exr");

    private final String fileName;
    private final String mediaType;

    RenderFormat(String fileName, String mediaType) {
        this.fileName = fileName;
        this.mediaType = mediaType;
    }

    public ResultFile file() {
        return new ResultFile(fileName, mediaType);
    }

    /** Whether it holds the picture. The others hold the layers. */
    public boolean isPicture() {
        return mediaType.startsWith("image/");
    }

    /** The pixels that a format of pictures is written from. */
    public PixelFormat pixels(ImageRequest image, boolean transparent) {
        return switch (this) {
            case PNG -> PixelFormat.srgb(requireNonNullElse(image.bitDepth(), 8), transparent);
            case EXR -> PixelFormat.RGBA_HALF;
            case JPEG, NPZ, FITS -> PixelFormat.RGB8;
        };
    }
}
