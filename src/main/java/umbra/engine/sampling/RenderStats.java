package umbra.engine.sampling;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** What a render, or some of its pixels, came to: the counts, and the image of an observation. */
public final class RenderStats {

    /** An observation's whole image, before its beam and after it. */
    public record Observed(StokesImage sharp, StokesImage smoothed) {}

    private final long[] pixelsByFate = new long[Fate.values().length];
    private long rays;
    private double flux;
    private @Nullable Observed observed;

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

    public void add(RenderStats other) {
        rays += other.rays;
        flux += other.flux;
        Arrays.setAll(pixelsByFate, code -> pixelsByFate[code] + other.pixelsByFate[code]);
    }

    public void countPixels(Tile tile, RayHits centres) {
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                countPixel(centres.fate(tile.ray(column, row)));
            }
        }
    }

    /** Counts a pixel and its central ray. */
    public void countPixel(Fate fate) {
        pixelsByFate[fate.code()]++;
        rays += fate == Fate.OUTSIDE ? 0 : 1;
    }

    public void countExtraRays(int count) {
        rays += count;
    }

    public void addFlux(double more) {
        flux += more;
    }

    /** Null without an observation. */
    public @Nullable Observed observed() {
        return observed;
    }

    public void setObserved(Observed whole) {
        observed = whole;
    }
}
