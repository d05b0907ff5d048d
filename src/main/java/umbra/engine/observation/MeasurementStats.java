package umbra.engine.observation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import umbra.engine.trace.Fate;

/** What was counted while some pixels were measured. */
public final class MeasurementStats {
    final long[] pixelsByFate = new long[Fate.values().length];
    long rays;
    double bolometricFlux;

    public long rays() {
        return rays;
    }

    /** How many pixels' central rays met each fate. */
    public Map<Fate, Long> fates() {
        Map<Fate, Long> fates = new EnumMap<>(Fate.class);
        Arrays.stream(Fate.values()).forEach(fate -> fates.put(fate, pixelsByFate[fate.code()]));
        return fates;
    }

    /** The disk's light over all frequencies at the camera, in W/m². On Bardeen's screen, times the squared distance in M. */
    public double bolometricFlux() {
        return bolometricFlux;
    }

    void add(MeasurementStats other) {
        rays += other.rays;
        bolometricFlux += other.bolometricFlux;
        Arrays.setAll(pixelsByFate, code -> pixelsByFate[code] + other.pixelsByFate[code]);
    }
}
