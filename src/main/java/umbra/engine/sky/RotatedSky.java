package umbra.engine.sky;

import umbra.engine.color.Rgb;

/** A sky that is turned about the spin axis, towards +φ. */
public final class RotatedSky implements Sky {
    private final Sky sky;
    private final double cos;
    private final double sin;

    private RotatedSky(Sky sky, double radians) {
        this.sky = sky;
        cos = StrictMath.cos(radians);
        sin = StrictMath.sin(radians);
    }

    public static Sky of(Sky sky, double degrees) {
        return degrees % 360 == 0 ? sky : new RotatedSky(sky, Math.toRadians(degrees % 360));
    }

    @Override
    public boolean needsFootprint() {
        return sky.needsFootprint();
    }

    @Override
    public void shade(SkyFootprint patch, Rgb into) {
        SkyFootprint turned = patch.spare();
        turnBack(patch.direction, turned.direction);
        turnBack(patch.across, turned.across);
        turnBack(patch.down, turned.down);
        turned.redshift = patch.redshift;
        sky.shade(turned, into);
    }

    private void turnBack(double[] vector, double[] into) {
        into[0] = cos * vector[0] + sin * vector[1];
        into[1] = cos * vector[1] - sin * vector[0];
        into[2] = vector[2];
    }
}
