package umbra.engine.geodesic.equations;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Position;

/**
 * Without spin a path lies in a plane, and r is a function of the angle ψ in it (Garnier 2023, §4). The affine
 * parameter and t are then integrals over ψ: they are the first two variables.
 */
public abstract class PlanarEquations implements Equations {

    static final int AFFINE = 0;
    static final int T = 1;

    /** r and dr/dψ. */
    record Radius(double value, double slope) {}

    final Geodesic geodesic;
    final State origin;

    /** The angular momentum about the plane's normal. */
    final double momentum;

    /** The direction of travel across the sphere at the origin, along e_θ and e_φ. */
    private final double southward;

    private final double eastward;

    PlanarEquations(Geodesic geodesic, State origin) {
        this.geodesic = geodesic;
        this.origin = origin;
        momentum = geodesic.angularRate();
        double across = StrictMath.hypot(origin.pTheta(), origin.azimuthalMomentum());
        southward = origin.pTheta() / across;
        eastward = origin.azimuthalMomentum() / across;
    }

    abstract Radius radiusAt(double psi, double[] y);

    final Radius initialRadius() {
        return new Radius(origin.r(), geodesic.radial().delta(origin.r()) * origin.pR() / momentum);
    }

    /** An array of rates with dℓ/dψ and dt/dψ filled in. */
    final double[] clockRates(double r) {
        double[] rates = new double[getDimension()];
        rates[AFFINE] = r * r / momentum;
        rates[T] = rates[AFFINE] * geodesic.radial().w(r) / geodesic.radial().delta(r);
        return rates;
    }

    @Override
    public final State state(double psi, double[] y) {
        // Each half turn leads to the opposite point, and adds π to φ.
        double halfTurns = Math.floor(psi / Math.PI);
        double opposite = halfTurns % 2 == 0 ? 1 : -1;
        SinCos turn = FastMath.sinCos(psi);
        double sin = Math.abs(turn.sin());
        double cos = opposite * turn.cos();

        // The direction n and its rate, in axes where the origin has φ = 0.
        double sin0 = origin.position().sinTheta();
        double cos0 = origin.position().cosTheta();
        double nx = sin0 * cos + cos0 * southward * sin;
        double ny = Math.abs(eastward) * sin;
        double nz = cos0 * cos - sin0 * southward * sin;
        double nxRate = cos0 * southward * cos - sin0 * sin;
        double nyRate = Math.abs(eastward) * cos;
        double nzRate = -cos0 * sin - sin0 * southward * cos;

        double sinTheta = Math.sqrt(nx * nx + ny * ny);
        double sinThetaRate = sinTheta == 0 ? nxRate : (nx * nxRate + ny * nyRate) / sinTheta;
        double phi = (eastward < 0 ? -1 : 1) * (Math.PI * halfTurns + FastMath.atan2(ny, nx));
        Radius r = radiusAt(psi, y);
        return new State(
                origin.affine() + y[AFFINE],
                origin.t() + y[T],
                new Position(
                        r.value(), sinTheta, opposite * nz, origin.position().phi() + phi),
                momentum * r.slope() / geodesic.radial().delta(r.value()),
                momentum * opposite * (nz * sinThetaRate - sinTheta * nzRate),
                geodesic.energy(),
                geodesic.angularMomentum());
    }

    @Override
    public final double radius(double psi, double[] y) {
        return radiusAt(psi, y).value();
    }

    @Override
    public final double elapsed(double psi, double[] y) {
        return y[AFFINE];
    }

    @Override
    public final double parameterRate() {
        return momentum / (origin.r() * origin.r());
    }

    @Override
    public final boolean isSingularOnAxis() {
        return false;
    }
}
