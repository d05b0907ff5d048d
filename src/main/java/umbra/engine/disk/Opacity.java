package umbra.engine.disk;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import umbra.engine.disk.features.Features;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.Noise;
import umbra.engine.trace.DiskSurface;

/**
 * How much of what lies behind the disk it hides.
 *
 * @param opticalDepth face-on; infinite for an opaque disk
 * @param fade the share of its width over which it thins out to nothing at its outer rim
 * @param subring the only order of crossing that meets it, or {@link DiskSurface#ALL_SUBRINGS}
 */
public record Opacity(double opticalDepth, double fade, int subring) {
    public static final Opacity OPAQUE = new Opacity(Double.POSITIVE_INFINITY, 0, DiskSurface.ALL_SUBRINGS);

    /** Beyond this optical depth a float cannot tell the disk from an opaque one. */
    public static final double OPAQUE_DEPTH = 20;

    /** A disk that is too deep to see through is traced and sampled as an opaque one. Filaments may thin any depth. */
    public static Opacity of(double opticalDepth, double fade, int subring, Features features) {
        boolean opaque = opticalDepth > OPAQUE_DEPTH && features.filaments() == 0;
        return new Opacity(opaque ? Double.POSITIVE_INFINITY : opticalDepth, fade, subring);
    }

    DiskSurface surface(Interval radii) {
        double solidUpTo = fade > 0 ? radii.at(1 - fade) : Double.POSITIVE_INFINITY;
        return new DiskSurface(radii, opticalDepth < Double.POSITIVE_INFINITY ? 0 : solidUpTo, subring);
    }

    /** The fade scales the face-on opacity and not the depth, so that a very deep disk fades as an opaque one does. */
    public DoubleUnaryOperator depthByRadius(Interval radii) {
        double opacity = -StrictMath.expm1(-opticalDepth);
        double perWidth = 1 / (fade * (radii.max() - radii.min()));
        return radius -> {
            double inwards = (radii.max() - radius) * perWidth;
            if (!(inwards < 1)) {
                return opticalDepth;
            }
            // −log1p(−faded), which would take three times as long.
            double faded = opacity * Noise.ease(inwards);
            return faded < 1e-5 ? faded * (1 + 0.5 * faded) : -FastMath.log(1 - faded);
        };
    }
}
