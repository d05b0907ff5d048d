package umbra.engine.trace;

import umbra.engine.numerics.FastTrig;
import umbra.engine.trace.mino.RayPacket;

/**
 * What each ray of a batch met, from the camera onwards: its crossings of a translucent disk, and then its end. A ray's
 * first hit has the ray's own index, and {@link #next} leads to the others. A value that does not apply is NaN.
 */
public final class RayHits {

    /** What follows a ray's end. */
    public static final int NONE = -1;

    private static final Fate[] FATES = Fate.values();

    private final byte[] fates;
    private final int[] nexts;
    private final int[] orders;
    private final int[] gapCrossings;
    private final double[] radii;
    private final double[] ps;
    private final double[] qs;
    private final double[] cosThetas;
    private final double[] psis;
    private final double[] energies;
    private final double[] angularMomenta;
    private final double[] kappas;
    private final double[] minoTimes;
    private final double[] delays;

    public RayHits(int capacity) {
        fates = new byte[capacity];
        nexts = new int[capacity];
        orders = new int[capacity];
        gapCrossings = new int[capacity];
        radii = new double[capacity];
        ps = new double[capacity];
        qs = new double[capacity];
        cosThetas = new double[capacity];
        psis = new double[capacity];
        energies = new double[capacity];
        angularMomenta = new double[capacity];
        kappas = new double[capacity];
        minoTimes = new double[capacity];
        delays = new double[capacity];
    }

    /** The hit after this one along the same ray, or {@link #NONE}. */
    public int next(int hit) {
        return nexts[hit];
    }

    /** The ray's last hit. */
    public int end(int ray) {
        int hit = ray;
        while (nexts[hit] != NONE) {
            hit = nexts[hit];
        }
        return hit;
    }

    public Fate fate(int ray) {
        return FATES[fates[ray]];
    }

    /** How often it crossed the equator before its end. */
    public int order(int ray) {
        return orders[ray];
    }

    /** How many of those crossings were in the gap between the disk and the centre. */
    public int gapCrossings(int ray) {
        return gapCrossings[ray];
    }

    /** Infinite for a sky at infinity. */
    public double radius(int ray) {
        return radii[ray];
    }

    public double theta(int ray) {
        return Math.atan2(Math.sqrt(ps[ray] * ps[ray] + qs[ray] * qs[ray]), cosThetas[ray]);
    }

    /** φ in (−π, π]. It has no value at a horizon, where it winds without end. */
    public double phi(int ray) {
        double phi = Math.atan2(qs[ray], ps[ray]) + psis[ray];
        phi -= 2 * Math.PI * Math.rint(phi / (2 * Math.PI));
        return phi <= -Math.PI || phi > Math.PI ? Math.PI : phi;
    }

    /** Writes the end's (sin θ cos φ, sin θ sin φ, cos θ) to three places of an array. */
    public void direction(int ray, double[] into, int at) {
        FastTrig.rotate(ps[ray], qs[ray], psis[ray], into, at);
        into[at + 2] = cosThetas[ray];
    }

    /** The photon's E, for frequency 1 at the observer. */
    public double energy(int ray) {
        return energies[ray];
    }

    /** The photon's L, for frequency 1 at the observer. */
    public double angularMomentum(int ray) {
        return angularMomenta[ray];
    }

    /** The photon's separation constant κ, for frequency 1 at the observer. */
    public double kappa(int ray) {
        return kappas[ray];
    }

    /** Coordinate time from the disk to the observer, once {@link Tracer#addDelays} has run. */
    public double delay(int ray) {
        return delays[ray];
    }

    /** Takes the mirror image of a block of rays in the camera's meridian, with each row reversed. For no spin. */
    public void reflect(RayHits block, int columns, int rows) {
        for (int row = 0; row < rows; row++) {
            int last = (row + 1) * columns - 1;
            for (int column = 0; column < columns; column++) {
                int ray = row * columns + column;
                int twin = last - column;
                setFate(ray, block.fate(twin), block.orders[twin], block.gapCrossings[twin]);
                setPlace(
                        ray,
                        block.radii[twin],
                        block.ps[twin],
                        -block.qs[twin],
                        block.cosThetas[twin],
                        block.psis[twin]);
                setPhoton(ray, block.energies[twin], -block.angularMomenta[twin], block.kappas[twin]);
                minoTimes[ray] = block.minoTimes[twin];
            }
        }
    }

    public void setPhoton(int ray, double energy, double angularMomentum, double kappa) {
        kappas[ray] = kappa;
        energies[ray] = energy;
        angularMomenta[ray] = angularMomentum;
    }

    /** The same for a run of rays, from the first lanes. */
    public void setPhotons(int first, int count, double[] lanes) {
        System.arraycopy(lanes, RayPacket.KAPPA, kappas, first, count);
        System.arraycopy(lanes, RayPacket.ENERGY, energies, first, count);
        System.arraycopy(lanes, RayPacket.ANGULAR_MOMENTUM, angularMomenta, first, count);
    }

    public void setFate(int ray, Fate fate, int order, int crossingsInGap) {
        fates[ray] = fate.code();
        nexts[ray] = NONE;
        orders[ray] = order;
        gapCrossings[ray] = crossingsInGap;
        delays[ray] = Double.NaN;
    }

    public void setOutside(int ray) {
        setFate(ray, Fate.OUTSIDE, 0, 0);
        setPlace(ray, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The place is the unit vector (p, q, cos θ), turned by ψ about the axis. */
    public void setPlace(int ray, double radius, double p, double q, double cosTheta, double psi) {
        radii[ray] = radius;
        ps[ray] = p;
        qs[ray] = q;
        cosThetas[ray] = cosTheta;
        psis[ray] = psi;
    }

    /** The ray's length in the fast tracer's own time, for following it again. */
    public double minoTime(int ray) {
        return minoTimes[ray];
    }

    public void setMinoTime(int ray, double time) {
        minoTimes[ray] = time;
    }

    public void setDelay(int ray, double delay) {
        delays[ray] = delay;
    }
}
