package umbra.engine.products;

/**
 * The size of a shadow, whichever way the camera is turned: in radians on the observer's sky, or in M on Bardeen's
 * screen. The shadow's centre lies midway between its left and right edges, and a radius is measured from there.
 *
 * @param diameter twice the radius, averaged over the angle round the centre
 * @param width across the spin axis
 * @param height along it
 * @param offset of the centre, to the right of the hole
 * @param deviation the root mean square of the radius's departure from its mean, as a share of that mean
 */
public record ShadowShape(double diameter, double width, double height, double offset, double deviation) {

    /** Over the upper half, which the lower mirrors. They give about seven digits. */
    private static final int STEPS = 4096;

    public static ShadowShape of(ShadowEdge edge) {
        boolean flat = edge.isSeenFromInfinity();
        double left = longitude(edge.at(Math.PI), flat);
        double width = longitude(edge.at(0), flat) - left;
        // From close by, the shadow may reach round behind the observer.
        width += width < 0 ? 2 * Math.PI : 0;
        double offset = flat ? left + width / 2 : Math.IEEEremainder(left + width / 2, 2 * Math.PI);
        double[] radii = new double[STEPS + 1];
        double[] angles = new double[STEPS + 1];
        double top = 0;
        for (int i = 0; i <= STEPS; i++) {
            Sightline line = fromCentre(edge.at(Math.PI * i / STEPS), offset, flat);
            double aside = StrictMath.hypot(line.right(), line.up());
            radii[i] = flat ? aside : StrictMath.atan2(aside, line.forward());
            angles[i] = StrictMath.atan2(line.up(), line.right());
            top = Math.max(top, radii[i] * line.up() / aside);
        }
        double mean = average(radii, angles);
        double[] squares = new double[radii.length];
        for (int i = 0; i <= STEPS; i++) {
            squares[i] = (radii[i] / mean - 1) * (radii[i] / mean - 1);
        }
        return new ShadowShape(2 * mean, width, 2 * top, offset, Math.sqrt(average(squares, angles)));
    }

    /** The circle of the same centre and diameter, at an angle from its right towards its top. */
    public Sightline circleAt(double angle, boolean flat) {
        double aside = flat ? diameter / 2 : StrictMath.sin(diameter / 2);
        double forward = flat ? 1 : StrictMath.cos(diameter / 2);
        return fromCentre(
                new Sightline(forward, aside * StrictMath.cos(angle), aside * StrictMath.sin(angle)), -offset, flat);
    }

    private static double longitude(Sightline line, boolean flat) {
        return flat ? line.right() : StrictMath.atan2(line.right(), line.forward());
    }

    private static Sightline fromCentre(Sightline line, double offset, boolean flat) {
        if (flat) {
            return new Sightline(1, line.right() - offset, line.up());
        }
        double cos = StrictMath.cos(offset);
        double sin = StrictMath.sin(offset);
        return new Sightline(
                cos * line.forward() + sin * line.right(), cos * line.right() - sin * line.forward(), line.up());
    }

    private static double average(double[] values, double[] angles) {
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            sum += (values[i] + values[i + 1]) / 2 * (angles[i + 1] - angles[i]);
        }
        return sum / Math.PI;
    }
}
