package umbra.animations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umbra.engine.Workers;
import umbra.engine.disk.emission.Exposure;
import umbra.engine.display.PixelFormat;
import umbra.engine.render.ExposureMeter;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.sampling.RayCache;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Stokes;
import umbra.engine.trace.Fate;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.video.Palette;
import umbra.formats.video.VideoWriter;
import umbra.jobs.JobContext;
import umbra.renders.JobWorkers;
import umbra.renders.output.PictureMetadata;
import umbra.renders.request.RenderPlan;
import umbra.web.problem.ValidationErrors;

/** Renders frames of a film. Any of them is the same whichever others are rendered with it. */
final class AnimationRenderer {

    /**
     * What some frames came to.
     *
     * @param unresolved how many pixels' rays were lost
     * @param fluxes one for each frame
     * @param observed likewise, in Jy. Empty without an observation, and null in a part that release 1 has stored
     */
    record Summary(
            int tracedFrames,
            long rays,
            long unresolved,
            List<Double> fluxes,
            @Nullable List<Stokes> observed) {
        static Summary join(List<Summary> parts) {
            return new Summary(
                    parts.stream().mapToInt(Summary::tracedFrames).sum(),
                    parts.stream().mapToLong(Summary::rays).sum(),
                    parts.stream().mapToLong(Summary::unresolved).sum(),
                    parts.stream().flatMap(summary -> summary.fluxes().stream()).toList(),
                    parts.stream()
                            .flatMap(summary -> summary.observed == null ? Stream.empty() : summary.observed.stream())
                            .toList());
        }
    }

    /** The longer side of the frames that a palette is chosen from, in pixels. */
    private static final int THUMBNAIL = 128;

    private final FramePlanner framePlanner;
    private final PictureMetadata tags;
    private final Kernel kernel;
    private final JobContext context;
    private final RenderPlan opening;
    private final boolean shareRays;
    private final @Nullable Exposure exposure;

    AnimationRenderer(FramePlanner framePlanner, PictureMetadata tags, Kernel kernel, JobContext context) {
        this.framePlanner = framePlanner;
        this.tags = tags;
        this.kernel = kernel;
        this.context = context;
        opening = framePlanner.plan(0, new ValidationErrors());
        shareRays = framePlanner.tracks().shareRays();
        exposure = ExposureMeter.across(
                shareRays ? List.of(opening.scene()) : framePlanner.samples(),
                kernel,
                JobWorkers.of(context, share -> 0).progress());
    }

    RenderPlan opening() {
        return opening;
    }

    /** So many bytes of rays may stay in memory. */
    Summary render(FrameRange range, Set<PixelFormat> formats, VideoWriter video, long rayBytes) throws IOException {
        Outputs outputs = Outputs.pictures(formats).withFlux();
        AtomicInteger done = new AtomicInteger();
        Workers workers = JobWorkers.of(context, share -> (done.get() + share) / range.count());
        List<Double> fluxes = new ArrayList<>();
        List<Stokes> observed = new ArrayList<>();
        long rays = 0;
        long unresolved = 0;
        try (ScratchSpillStore spillStore = new ScratchSpillStore(context.scratch())) {
            RayCache cache =
                    new RayCache(rayBytes, spillStore, framePlanner.tracks().moveTheSky());
            Renderer shared =
                    shareRays ? new Renderer(opening.scene(), outputs, kernel, workers, exposure, cache) : null;
            for (int index = range.first(); index < range.end(); index++) {
                RenderPlan plan = framePlanner.plan(index, new ValidationErrors());
                Scene scene = plan.scene();
                Renderer renderer = shared != null
                        ? shared
                        : new Renderer(scene, outputs, kernel, workers, exposure, RayCache.NONE);
                RenderStats frame = video.nextFrame(tags.of(plan)).writeAll(sink -> renderer.render(scene, sink));
                fluxes.add(frame.flux());
                Optional.ofNullable(frame.observed())
                        .ifPresent(images -> observed.add(images.sharp().total()));
                rays += frame.rays();
                unresolved += frame.pixels(Fate.UNRESOLVED);
                done.incrementAndGet();
            }
        }
        return new Summary(shareRays ? 1 : range.count(), rays, unresolved, fluxes, observed);
    }

    /** The colours of some frames from all through the film, which are rendered small for this. */
    Palette palette() {
        List<byte[]> pixels = new ArrayList<>();
        for (Scene frame : framePlanner.samples()) {
            Scene small = frame.thumbnail(THUMBNAIL);
            new Renderer(small, Outputs.PICTURE, kernel, JobWorkers.of(context, share -> 0), exposure, RayCache.NONE)
                    .render(band -> pixels.add(band.rgb()));
        }
        return new Palette(pixels);
    }
}
