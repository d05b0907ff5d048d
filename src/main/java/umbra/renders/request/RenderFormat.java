package umbra.renders.request;

import umbra.jobs.ResultFile;

/** A file that a render can make. */
public enum RenderFormat {
    PNG("image.png", "image/png"),
    JPEG("image.jpg", "image/jpeg"),
    NPZ("layers.npz", "application/zip"),
    FITS("layers.fits", "application/fits");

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
        return this == PNG || this == JPEG;
    }
}
