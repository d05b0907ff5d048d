package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.sampling.RayStats;
import umbra.engine.stokes.StokesImage;

/** What a render, or a part of one, came to: its counts, and the image of an observation. */
public final class RenderStats extends RayStats {

    /** An observation's whole image, before its beam and after it. */
    public record Observed(StokesImage sharp, StokesImage smoothed) {}

    private @Nullable Observed observed;

    public static RenderStats of(RayStats measured) {
        RenderStats stats = new RenderStats();
        stats.add(measured);
        return stats;
    }

    /** Null without an observation. */
    public @Nullable Observed observed() {
        return observed;
    }

    public void setObserved(Observed whole) {
        observed = whole;
    }
}
