package umbra.engine.stokes;

import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.color.ColorMap;
import umbra.engine.color.Stretch;

/**
 * What a telescope measures in a scene, and how its picture shows that.
 *
 * @param frequency in Hz at the camera
 * @param angleOfM GM/c²D, in radians
 * @param beam the full width at half height of a Gaussian in radians, or 0
 */
public record Observation(
        StokesSource source, double frequency, double angleOfM, boolean polarized, double beam, Style style) {

    /** The picture's colours, and whether ticks show its polarisation. */
    public record Style(ColorMap colorMap, Stretch stretch, boolean ticks) {}

    public Observation withSource(StokesSource other) {
        return new Observation(other, frequency, angleOfM, polarized, beam, style);
    }

    /** How many Stokes parameters it measures, from I on. */
    public int parameters() {
        return polarized ? StokesSamples.PARAMETERS : 1;
    }

    /** The angle on the telescope's sky of a unit of the camera's screen. */
    public double angleOfScreenUnit(Camera camera) {
        return camera.isAtInfinity() ? angleOfM : angleOfM * camera.distance();
    }

    /** The angle of a pixel on the telescope's sky. */
    public double pixelAngle(Camera camera, ImageSettings image) {
        return angleOfScreenUnit(camera) * camera.pixelSize(image);
    }

    /** The brightness temperature of a pixel that has a flux of 1 Jy. */
    public double kelvinPerJansky(Camera camera, ImageSettings image) {
        double angle = pixelAngle(camera, image);
        return Planck.brightnessTemperature(1 / (angle * angle), frequency);
    }
}
