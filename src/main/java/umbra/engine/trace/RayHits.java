package umbra.engine.trace;

import java.util.Arrays;
import umbra.engine.numerics.FastTrig;

/**
 * What each ray of a batch met, from the camera onwards: its crossings of a translucent disk, and then its end. A ray's
 * first hit has the ray's own index, and {@link #next} leads to the others. A value that does not apply is NaN.
 */
public final class RayHits {

    /** What follows a ray's end. */
    public static final int NONE = -1;

    /** The values of a hit that vary smoothly from ray to ray. P and Q do so only while ψ is 0. */
    public enum Column {
        RADIUS,
        P,
        Q,
        COS_THETA,
        ENERGY,
        ANGULAR_MOMENTUM,
        KAPPA,
        RADIAL_RATE,
        DELAY
    }

    private static final Fate[] FATES = Fate.values();

    private byte[] fates = {};
    private int[] nexts = {};
    private int[] orders = {};
    private int[] gapCrossings = {};
    private int[] inboundCrossings = {};
    private double[] radii = {};
    private double[] ps = {};
    private double[] qs = {};
    private double[] cosThetas = {};
    private double[] psis = {};
    private double[] energies = {};
    private double[] angularMomenta = {};
    private double[] kappas = {};
    private double[] radialRates = {};
    private byte[] polarSigns = {};
    private double[] minoTimes = {};
    private double[] delays = {};
    private int size;

    /** @param capacity the most rays in a batch. Room for their further hits is added as needed */
    public RayHits(int capacity) {
        grow(capacity);
    }

    private void grow(int capacity) {
        fates = Arrays.copyOf(fates, capacity);
        nexts = Arrays.copyOf(nexts, capacity);
        orders = Arrays.copyOf(orders, capacity);
        gapCrossings = Arrays.copyOf(gapCrossings, capacity);
        inboundCrossings = Arrays.copyOf(inboundCrossings, capacity);
        radii = Arrays.copyOf(radii, capacity);
        ps = Arrays.copyOf(ps, capacity);
        qs = Arrays.copyOf(qs, capacity);
        cosThetas = Arrays.copyOf(cosThetas, capacity);
        psis = Arrays.copyOf(psis, capacity);
        energies = Arrays.copyOf(energies, capacity);
        angularMomenta = Arrays.copyOf(angularMomenta, capacity);
        kappas = Arrays.copyOf(kappas, capacity);
        radialRates = Arrays.copyOf(radialRates, capacity);
        polarSigns = Arrays.copyOf(polarSigns, capacity);
        minoTimes = Arrays.copyOf(minoTimes, capacity);
        delays = Arrays.copyOf(delays, capacity);
    }

    /** How many hits there are. The rays' first hits come first. */
    public int size() {
        return size;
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

    public Fate fate(int hit) {
        return FATES[fates[hit]];
    }

    /** How often it crossed the equator before this hit. */
    public int order(int hit) {
        return orders[hit];
    }

    /** How many of those crossings were in the gap between the disk and the centre. */
    public int gapCrossings(int hit) {
        return gapCrossings[hit];
    }

    /** How many were outside the disk, while the ray was on its way in to the disk's radii. Only the fast tracer counts. */
    public int inboundCrossings(int hit) {
        return inboundCrossings[hit];
    }

    /**
     * How a ray came to this hit: its fate, and where it passed the disk. Two rays that pass an image of the disk on
     * different sides differ in it, however thin that image is.
     */
    public int route(int hit) {
        int order = fates[hit] == Fate.DISK.code() ? orders[hit] : 0;
        // Crossings also enter the gap out of the horizon, without passing the disk.
        int passed = fates[hit] == Fate.HORIZON.code() ? orders[hit] - gapCrossings[hit] : gapCrossings[hit];
        return fates[hit] | (order << 4) | (passed << 13) | (inboundCrossings[hit] << 22);
    }

    /** Whether so many rays all go straight to the sky, on the same side of the disk. Most tiles of a picture do. */
    public boolean areAllSky(int rays) {
        return fates[0] == Fate.SKY.code()
                && Arrays.equals(fates, 0, rays - 1, fates, 1, rays)
                && Arrays.equals(gapCrossings, 0, rays - 1, gapCrossings, 1, rays);
    }

    /** Infinite for a sky at infinity. */
    public double radius(int hit) {
        return radii[hit];
    }

    public double theta(int hit) {
        return FastTrig.atan2(Math.sqrt(ps[hit] * ps[hit] + qs[hit] * qs[hit]), cosThetas[hit]);
    }

    public double cosTheta(int hit) {
        return cosThetas[hit];
    }

    /** φ in (−π, π]. It has no value at a horizon, where it winds without end. */
    public double phi(int hit) {
        double phi = FastTrig.atan2(qs[hit], ps[hit]) + psis[hit];
        phi -= 2 * Math.PI * Math.rint(phi * (0.5 / Math.PI));
        return phi <= -Math.PI || phi > Math.PI ? Math.PI : phi;
    }

    /** Writes the hit's (sin θ cos φ, sin θ sin φ, cos θ) to three places of an array. */
    public void direction(int hit, double[] into, int at) {
        if (psis[hit] == 0) {
            into[at] = ps[hit];
            into[at + 1] = qs[hit];
        } else {
            FastTrig.rotate(ps[hit], qs[hit], psis[hit], into, at);
        }
        into[at + 2] = cosThetas[hit];
    }

    /** The photon's E, for frequency 1 at the observer. */
    public double energy(int hit) {
        return energies[hit];
    }

    /** The photon's L, for frequency 1 at the observer. */
    public double angularMomentum(int hit) {
        return angularMomenta[hit];
    }

    /** The photon's separation constant κ, for frequency 1 at the observer. */
    public double kappa(int hit) {
        return kappas[hit];
    }

    /** On the disk, the photon's dr/dτ = Δr p_r in Mino time, for frequency 1 at the observer. Positive outwards. */
    public double radialRate(int hit) {
        return radialRates[hit];
    }

    /** On the disk, the sign of the photon's p_θ: 1 if it leaves the southern face, and −1 for the northern. */
    public int polarSign(int hit) {
        return polarSigns[hit];
    }

    /** Coordinate time from the disk to the observer, once {@link Tracer#addDelays} has run. */
    public double delay(int hit) {
        return delays[hit];
    }

    /** One value of all hits, to read or write. It is good until the next {@link #append}. */
    public double[] column(Column column) {
        return switch (column) {
            case RADIUS -> radii;
            case P -> ps;
            case Q -> qs;
            case COS_THETA -> cosThetas;
            case ENERGY -> energies;
            case ANGULAR_MOMENTUM -> angularMomenta;
            case KAPPA -> kappas;
            case RADIAL_RATE -> radialRates;
            case DELAY -> delays;
        };
    }

    /** Gives a ray here all the hits of one in another batch. */
    public void copyRay(RayHits from, int theirs, int ray) {
        copy(from, theirs, ray);
        for (int hit = ray, next = from.nexts[theirs]; next != NONE; next = from.nexts[next]) {
            hit = append(hit);
            copy(from, next, hit);
        }
    }

    private void copy(RayHits from, int theirs, int hit) {
        copyRoute(from, theirs, hit);
        setPlace(hit, from.radii[theirs], from.ps[theirs], from.qs[theirs], from.cosThetas[theirs], from.psis[theirs]);
        setPhoton(hit, from.energies[theirs], from.angularMomenta[theirs], from.kappas[theirs]);
        radialRates[hit] = from.radialRates[theirs];
        minoTimes[hit] = from.minoTimes[theirs];
        delays[hit] = from.delays[theirs];
    }

    /** Gives a hit the fate, counts, ψ and radius of one in another batch. Its other {@link Column}s stay as they are. */
    public void copyRoute(RayHits from, int theirs, int hit) {
        fates[hit] = from.fates[theirs];
        nexts[hit] = NONE;
        orders[hit] = from.orders[theirs];
        gapCrossings[hit] = from.gapCrossings[theirs];
        inboundCrossings[hit] = from.inboundCrossings[theirs];
        polarSigns[hit] = from.polarSigns[theirs];
        psis[hit] = from.psis[theirs];
        radii[hit] = from.radii[theirs];
    }

    /** The same for the first hits of so many rays. */
    public void fillRoutes(RayHits from, int theirs, int rays) {
        Arrays.fill(fates, 0, rays, from.fates[theirs]);
        Arrays.fill(nexts, 0, rays, NONE);
        Arrays.fill(orders, 0, rays, from.orders[theirs]);
        Arrays.fill(gapCrossings, 0, rays, from.gapCrossings[theirs]);
        Arrays.fill(inboundCrossings, 0, rays, from.inboundCrossings[theirs]);
        Arrays.fill(polarSigns, 0, rays, from.polarSigns[theirs]);
        Arrays.fill(psis, 0, rays, from.psis[theirs]);
        Arrays.fill(radii, 0, rays, from.radii[theirs]);
    }

    /** Takes the mirror image of a block of rays in the camera's meridian, with each row reversed. For no spin. */
    public void reflect(RayHits block, int columns, int rows) {
        reset(columns * rows);
        for (int row = 0; row < rows; row++) {
            int last = (row + 1) * columns - 1;
            for (int column = 0; column < columns; column++) {
                int ray = row * columns + column;
                copyRay(block, last - column, ray);
                for (int hit = ray; hit != NONE; hit = nexts[hit]) {
                    qs[hit] = -qs[hit];
                    angularMomenta[hit] = -angularMomenta[hit];
                }
            }
        }
    }

    /** Forgets all hits, and keeps the first places for so many rays. */
    public void reset(int rays) {
        size = rays;
    }

    /** Adds a hit after this one, whose fate and photon are set already, and returns it. */
    public int append(int hit) {
        if (size == fates.length) {
            grow(size + size / 2 + 1);
        }
        nexts[hit] = size;
        setPhoton(size, energies[hit], angularMomenta[hit], kappas[hit]);
        return size++;
    }

    public void setPhoton(int hit, double energy, double angularMomentum, double kappa) {
        kappas[hit] = kappa;
        energies[hit] = energy;
        angularMomenta[hit] = angularMomentum;
    }

    /** The same for a run of rays, from three stretches of one array. */
    public void setPhotons(int first, int count, double[] from, int energyAt, int angularMomentumAt, int kappaAt) {
        System.arraycopy(from, kappaAt, kappas, first, count);
        System.arraycopy(from, energyAt, energies, first, count);
        System.arraycopy(from, angularMomentumAt, angularMomenta, first, count);
    }

    /** Multiplies the frequency of a ray's photon, at each of its hits. */
    public void scalePhoton(int ray, double factor) {
        for (int hit = ray; hit != NONE; hit = nexts[hit]) {
            setPhoton(hit, factor * energies[hit], factor * angularMomenta[hit], factor * factor * kappas[hit]);
            radialRates[hit] *= factor;
        }
    }

    /** For a hit on the disk. */
    public void setHeading(int hit, double radialRate, int polarSign) {
        radialRates[hit] = radialRate;
        polarSigns[hit] = (byte) polarSign;
    }

    public void setFate(int hit, Fate fate, int order, int crossingsInGap) {
        fates[hit] = fate.code();
        nexts[hit] = NONE;
        orders[hit] = order;
        gapCrossings[hit] = crossingsInGap;
        inboundCrossings[hit] = 0;
        delays[hit] = Double.NaN;
    }

    /** After {@link #setFate}, which clears the count. */
    public void setInboundCrossings(int hit, int count) {
        inboundCrossings[hit] = count;
    }

    public void setOutside(int hit) {
        setFate(hit, Fate.OUTSIDE, 0, 0);
        clearPlace(hit);
    }

    public void clearPlace(int hit) {
        setPlace(hit, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The place is the unit vector (p, q, cos θ), turned by ψ about the axis. */
    public void setPlace(int hit, double radius, double p, double q, double cosTheta, double psi) {
        radii[hit] = radius;
        ps[hit] = p;
        qs[hit] = q;
        cosThetas[hit] = cosTheta;
        psis[hit] = psi;
    }

    /** The ray's length up to the hit, in the fast tracer's own time, for following it again. */
    public double minoTime(int hit) {
        return minoTimes[hit];
    }

    public void setMinoTime(int hit, double time) {
        minoTimes[hit] = time;
    }

    public void setDelay(int hit, double delay) {
        delays[hit] = delay;
    }
}
