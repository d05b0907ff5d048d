package umbra.engine.camera;

import umbra.engine.trace.Rays;

/** Turns a place in the picture into its ray. Pixel (col, row) has its centre at (col + ½, row + ½). */
public final class Viewport {
    private final Projection projection;
    private final Attitude attitude;
    private final double centreColumn;
    private final double centreRow;
    private final double columnStep;
    private final double rowStep;
    private final boolean masked;

    public Viewport(Camera camera, double width, double height) {
        projection = camera.projection();
        attitude = new Attitude(camera);
        centreColumn = width / 2;
        centreRow = height / 2;
        columnStep = projection.columnStep(width, height);
        rowStep = projection.rowStep(width, height);
        masked = true;
    }

    private Viewport(Viewport frame, double columns, double rows, boolean masked) {
        projection = frame.projection;
        attitude = frame.attitude;
        centreColumn = columns / 2;
        centreRow = rows / 2;
        columnStep = frame.columnStep * frame.centreColumn / centreColumn;
        rowStep = frame.rowStep * frame.centreRow / centreRow;
        this.masked = masked;
    }

    /** The same frame, cut into other pixels. */
    public Viewport resized(double columns, double rows) {
        return new Viewport(this, columns, rows, masked);
    }

    /** The same, with rays also outside a dome's circle. */
    public Viewport unmasked() {
        return new Viewport(this, 2 * centreColumn, 2 * centreRow, false);
    }

    /** Whether any pixel may not be shown. */
    public boolean hasMask() {
        return masked && projection instanceof Projection.Fisheye;
    }

    public boolean shows(int column, int row) {
        return !masked || projection.shows(x(column + 0.5), y(row + 0.5));
    }

    /** Adds the ray through a pixel's centre, or a blank if the pixel is not shown. */
    public void addPixel(int column, int row, Rays rays) {
        if (shows(column, row)) {
            addRay(column + 0.5, row + 0.5, rays);
        } else {
            rays.addBlank();
        }
    }

    public void addRay(double column, double row, Rays rays) {
        projection.addRay(x(column), y(row), attitude, rays);
    }

    /** The solid angle of a pixel, or its area in M² on Bardeen's screen. */
    public double solidAngle(int column, int row) {
        return solidAngleAt(column + 0.5, row + 0.5);
    }

    /** The same for a pixel whose centre is at any place. */
    public double solidAngleAt(double column, double row) {
        return columnStep * rowStep * projection.solidAngleDensity(x(column), y(row));
    }

    private double x(double column) {
        return (column - centreColumn) * columnStep;
    }

    private double y(double row) {
        return (centreRow - row) * rowStep;
    }
}
