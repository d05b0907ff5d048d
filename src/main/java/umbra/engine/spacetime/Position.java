package umbra.engine.spacetime;

/** A place in Boyer–Lindquist coordinates. θ is held as sine and cosine, which keep their digits at both poles. */
public record Position(double r, double sinTheta, double cosTheta, double phi) {

    /** Takes the doubles nearest to π/2 and π for the equator and the pole themselves. */
    public static Position of(double r, double theta, double phi) {
        double sin = StrictMath.sin(theta);
        double cos = StrictMath.cos(theta);
        return new Position(r, sin < 1e-12 ? 0 : sin, Math.abs(cos) < 1e-15 ? 0 : cos, phi);
    }

    public double theta() {
        return StrictMath.atan2(sinTheta, cosTheta);
    }

    public boolean isOnAxis() {
        return sinTheta == 0;
    }

    /** (x, y, z), with x + iy = √(r² + a²) sin θ e^(iφ) and z = r cos θ. */
    public double[] cartesian(double spin) {
        double fromAxis = Math.sqrt(r * r + spin * spin) * sinTheta;
        return new double[] {fromAxis * StrictMath.cos(phi), fromAxis * StrictMath.sin(phi), r * cosTheta};
    }
}
