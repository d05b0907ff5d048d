package umbra.engine.render;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.observation.MeasurementStats;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** What a render, or a part of one, came to. */
public final class RenderStats {

    /** An observation's whole image, before its beam and after it. */
    public record Observed(StokesImage sharp, StokesImage smoothed) {}

    private final long[] pixelsByFate = new long[Fate.values().length];
    private long rays;
    private double flux;
    private @Nullable Observed observed;

    public static RenderStats of(MeasurementStats measured) {
        RenderStats stats = new RenderStats();
        stats.add(measured.rays(), measured.fates());
        stats.addFlux(measured.bolometricFlux());
        return stats;
    }

    /** Null without an observation. */
    public @Nullable Observed observed() {
        return observed;
    }

    public void setObserved(Observed whole) {
        observed = whole;
    }

    /** The rays that made the pixels: one through each centre, and more where the picture needed them. */
    public long rays() {
        return rays;
    }

    /** The disk's light in the frame over all frequencies, in W/m². On Bardeen's screen, times the squared distance in M. */
    public double flux() {
        return flux;
    }

    /** How many pixels' central rays met each fate. */
    public Map<Fate, Long> fates() {
        Map<Fate, Long> fates = new EnumMap<>(Fate.class);
        for (Fate fate : Fate.values()) {
            fates.put(fate, pixelsByFate[fate.code()]);
        }
        return fates;
    }

    public long pixels(Fate fate) {
        return pixelsByFate[fate.code()];
    }

    /** Adds what another part's {@link #rays} and {@link #fates} gave. */
    public void add(long moreRays, Map<Fate, Long> fates) {
        rays += moreRays;
        fates.forEach((fate, pixels) -> pixelsByFate[fate.code()] += pixels);
    }

    void countPixels(Tile tile, RayHits centres) {
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                Fate fate = centres.fate(tile.ray(column, row));
                pixelsByFate[fate.code()]++;
                rays += fate == Fate.OUTSIDE ? 0 : 1;
            }
        }
    }

    void addFlux(double more) {
        flux += more;
    }

    void countExtraRays(int count) {
        rays += count;
    }

    void add(RenderStats other) {
        rays += other.rays;
        flux += other.flux;
        for (int code = 0; code < pixelsByFate.length; code++) {
            pixelsByFate[code] += other.pixelsByFate[code];
        }
    }
}
