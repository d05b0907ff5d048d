package umbra.engine.sky;

import umbra.engine.color.Rgb;

/** A sky that is turned about the spin axis, towards +φ, by the angle with this cosine and sine. */
public record RotatedSky(Sky sky, double cos, double sin) implements Sky {

    public static Sky of(Sky sky, double degrees) {
        double radians = Math.toRadians(degrees % 360);
        return degrees % 360 == 0 ? sky : new RotatedSky(sky, StrictMath.cos(radians), StrictMath.sin(radians));
    }

    @Override
    public boolean needsFootprint() {
        return sky.needsFootprint();
    }

    @Override
    public void shade(SkyFootprint footprint, Rgb into) {
        SkyFootprint turned = footprint.spare();
        turnBack(footprint.direction, turned.direction);
        turnBack(footprint.across, turned.across);
        turnBack(footprint.down, turned.down);
        turned.redshift = footprint.redshift;
        sky.shade(turned, into);
    }

    private void turnBack(double[] vector, double[] into) {
        into[0] = cos * vector[0] + sin * vector[1];
        into[1] = cos * vector[1] - sin * vector[0];
        into[2] = vector[2];
    }
}
