package umbra.engine.camera;

/** What is drawn over the finished picture: a colour bar, an angular scale, or both. */
public record Labels(boolean legend, boolean scaleBar, Typeface typeface) {

    /** The size of their text in pixels. It grows with the picture, and shrinks only where they would not fit. */
    public static double textSize(int width, int height) {
        double wanted = Math.max(12, Math.sqrt((double) width * height) / 50);
        return Math.min(wanted, Math.min(width / 30.0, height / 6.0));
    }
}
