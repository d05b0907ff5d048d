package umbra.engine.sky;

/** The part of the sphere that a panorama covers, in fractions of the whole equirectangular picture. */
public record PanoramaCrop(double left, double top, double width, double height) {
    public static final PanoramaCrop WHOLE = new PanoramaCrop(0, 0, 1, 1);
}
