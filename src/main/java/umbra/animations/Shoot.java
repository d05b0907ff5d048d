package umbra.animations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import umbra.engine.render.KeptRays;
import umbra.engine.render.Meter;
import umbra.engine.render.Reel;
import umbra.engine.render.Scene;
import umbra.engine.render.Workers;
import umbra.engine.shading.Exposure;
import umbra.engine.trace.Kernel;
import umbra.formats.film.FilmWriter;
import umbra.formats.film.Palette;
import umbra.jobs.JobContext;
import umbra.renders.JobWorkers;
import umbra.renders.PictureTags;
import umbra.renders.RenderPlan;
import umbra.web.Checks;

/** Renders frames of a film. Any of them is the same whichever others are rendered with it. */
final class Shoot {

    /**
     * What some frames came to.
     *
     * @param unresolved how many pixels' rays were lost
     * @param fluxes one for each frame
     */
    record Take(int tracedFrames, long rays, long unresolved, List<Double> fluxes) {
        static Take join(List<Take> takes) {
            return new Take(
                    takes.stream().mapToInt(Take::tracedFrames).sum(),
                    takes.stream().mapToLong(Take::rays).sum(),
                    takes.stream().mapToLong(Take::unresolved).sum(),
                    takes.stream().flatMap(take -> take.fluxes().stream()).toList());
        }
    }

    /** The longer side of the frames that a palette is chosen from, in pixels. */
    private static final int THUMBNAIL = 128;

    private final Script script;
    private final PictureTags tags;
    private final Kernel kernel;
    private final JobContext context;
    private final Scene opening;
    private final boolean shareRays;
    private final @Nullable Exposure exposure;

    Shoot(Script script, PictureTags tags, Kernel kernel, JobContext context) {
        this.script = script;
        this.tags = tags;
        this.kernel = kernel;
        this.context = context;
        opening = script.scene(0);
        shareRays = script.tracks().shareRays();
        exposure = Meter.across(shareRays ? List.of(opening) : script.samples(), kernel);
    }

    Scene opening() {
        return opening;
    }

    /** Renders the frames from the first up to, and without, the end. So many bytes of rays may stay in memory. */
    Take render(int first, int end, FilmWriter film, long rayBytes) throws IOException {
        AtomicInteger done = new AtomicInteger();
        Workers workers = JobWorkers.forScene(opening, context, share -> (done.get() + share) / (end - first));
        List<Double> fluxes = new ArrayList<>();
        long rays = 0;
        long unresolved = 0;
        try (ScratchShelf shelf = new ScratchShelf(context.scratch())) {
            Reel shared = shareRays
                    ? new Reel(
                            opening,
                            exposure,
                            KeptRays.within(rayBytes, shelf, script.tracks().moveTheSky()),
                            kernel,
                            workers)
                    : null;
            for (int index = first; index < end; index++) {
                RenderPlan plan = script.plan(index, new Checks());
                Scene scene = plan.scene();
                Reel reel = shared != null ? shared : new Reel(scene, exposure, KeptRays.NONE, kernel, workers);
                Reel.Frame frame = film.nextFrame(tags.inPng(plan)).writeAll(sink -> reel.render(scene, sink));
                fluxes.add(frame.flux());
                rays += frame.rays();
                unresolved += frame.unresolved();
                done.incrementAndGet();
            }
        }
        return new Take(shareRays ? 1 : end - first, rays, unresolved, fluxes);
    }

    /** The colours of some frames from all through the film, which are rendered small for this. */
    Palette palette() {
        List<byte[]> pixels = new ArrayList<>();
        for (Scene frame : script.samples()) {
            Scene small = frame.thumbnail(THUMBNAIL);
            new Reel(small, exposure, KeptRays.NONE, kernel, JobWorkers.forScene(small, context, share -> 0))
                    .render(small, band -> pixels.add(band.rgb()));
        }
        return new Palette(pixels);
    }
}
