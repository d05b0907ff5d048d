package umbra.engine.disk;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.SignSearch;
import umbra.engine.spacetime.Units;

/** A flux across one disk, and the temperatures that follow from σT⁴ = F. */
public final class FluxProfile {

    /** An inner rim that was rounded to just below the stable orbit makes the flux negative by less than this. */
    private static final double NEGLIGIBLE = 1e-6;

    /** In W m⁻² K⁻⁴, from the SI's defining constants. */
    public static final double STEFAN_BOLTZMANN = 5.670374419184429e-8;

    private final DiskFlux flux;
    private final double peak;
    private final boolean physical;

    public FluxProfile(DiskFlux flux, Interval radii) {
        this.flux = flux;
        double[] rings = SampleRadii.across(radii, 256);
        double[] values = Arrays.stream(rings).map(flux::at).toArray();
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        double low = rings[Math.max(0, best - 1)];
        double high = rings[Math.min(rings.length - 1, best + 1)];
        double d = 1e-5 * (high - low);
        double peakRadius = SignSearch.signChange(r -> flux.at(r + d) - flux.at(r - d), low + d, high - d);
        peak = Math.max(values[best], flux.at(peakRadius));
        physical = peak > 0 && Arrays.stream(values).allMatch(f -> Double.isFinite(f) && f >= -NEGLIGIBLE * peak);
    }

    /** False if the flux is negative on part of the disk, which then has no temperature. */
    public boolean isPhysical() {
        return physical;
    }

    /** The temperature of the hottest ring, when that many kg/s fall into a hole of that many solar masses. */
    public double peakTemperature(double accretionRate, double solarMasses) {
        double time = Units.si(solarMasses).time();
        return Math.sqrt(Math.sqrt(peak * accretionRate / (time * time) / STEFAN_BOLTZMANN));
    }

    /** The temperature by radius, scaled so that the hottest ring has the given one. */
    public DoubleUnaryOperator temperatureWithPeak(double kelvin) {
        return r -> {
            double share = flux.at(r) / peak;
            return share > 0 ? kelvin * Math.sqrt(Math.sqrt(share)) : 0;
        };
    }
}
