package umbra.engine.color;

/** Linear sRGB light. It is mutable, so that shading makes no object per pixel. */
public final class Rgb {

    public double red;
    public double green;
    public double blue;

    public Rgb() {}

    public Rgb(double red, double green, double blue) {
        set(red, green, blue);
    }

    public void set(double red, double green, double blue) {
        this.red = red;
        this.green = green;
        this.blue = blue;
    }

    public void add(Rgb other, double weight) {
        red += weight * other.red;
        green += weight * other.green;
        blue += weight * other.blue;
    }

    public void scale(double factor) {
        set(factor * red, factor * green, factor * blue);
    }

    public double largest() {
        return Math.max(red, Math.max(green, blue));
    }

    public void storeIn(float[] pixels, int pixel) {
        pixels[3 * pixel] = (float) red;
        pixels[3 * pixel + 1] = (float) green;
        pixels[3 * pixel + 2] = (float) blue;
    }

    /** CIE Y. */
    public double luminance() {
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    }
}
