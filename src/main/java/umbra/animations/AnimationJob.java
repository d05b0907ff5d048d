package umbra.animations;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;
import umbra.animations.AnimationRenderer.Summary;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.video.VideoWriter;
import umbra.jobs.DivisibleJobKind;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.renders.RenderPlanner;
import umbra.renders.output.PictureMetadata;
import umbra.skies.SkyLease;
import umbra.skies.SkyService;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Warning;

/** A film, whose pieces are runs of frames. A part hands them over without loss, so split or whole it is the same. */
@Component
record AnimationJob(
        RenderPlanner planner,
        PictureMetadata tags,
        SkyService skies,
        VideoEncoders encoders,
        AnimationSettings settings,
        MeterRegistry meters)
        implements DivisibleJobKind<AnimationRequest, AnimationResult, Summary> {

    /** Each part traces for itself, so frames that share their rays stay together in at least this number. */
    private static final int SHARING_FRAMES = 40;

    private static final Kernel KERNEL = Kernel.fastest();

    @Override
    public String name() {
        return "animation";
    }

    @Override
    public List<ResultFile> directFiles() {
        return Arrays.stream(AnimationFormat.values())
                .map(AnimationFormat::file)
                .toList();
    }

    /** Handing a frame over costs little beside tracing it, but as much as painting it. */
    @Override
    public Duration loneNodePartWork(AnimationRequest request) {
        return Duration.ofSeconds(
                FramePlanner.tracksOf(request, new ValidationErrors()).shareRays() ? 20 : 5);
    }

    @Override
    public int pieces(AnimationRequest request) {
        int frames = FrameRange.of(request).count();
        return FramePlanner.tracksOf(request, new ValidationErrors()).shareRays()
                ? Math.max(1, frames / SHARING_FRAMES)
                : frames;
    }

    @Override
    public AnimationResult run(AnimationRequest request, JobContext context) throws IOException {
        Instant start = Instant.now();
        try (SkyLease lease = skies.leaseForJob()) {
            AnimationRenderer renderer = renderer(request, lease, context);
            try (AnimationFiles files = new AnimationFiles(request, renderer.opening(), context)) {
                VideoWriter video = files.open(renderer::palette, encoders);
                return finish(request, render(renderer, FrameRange.of(request), files, video), files, start, context);
            }
        }
    }

    @Override
    public Summary runPart(AnimationRequest request, Part part, JobContext context) throws IOException {
        try (SkyLease lease = skies.leaseForJob()) {
            AnimationRenderer renderer = renderer(request, lease, context);
            try (AnimationFiles files = new AnimationFiles(request, renderer.opening(), context)) {
                Summary summary =
                        render(renderer, FrameRange.of(request).of(part, pieces(request)), files, files.openPart());
                files.finish();
                return summary;
            }
        }
    }

    @Override
    public AnimationResult join(
            AnimationRequest request, List<FinishedPart<Summary>> parts, Instant startedAt, JobContext context)
            throws IOException {
        try (SkyLease lease = skies.leaseForJob()) {
            AnimationRenderer renderer = renderer(request, lease, context);
            try (AnimationFiles files = new AnimationFiles(request, renderer.opening(), context)) {
                files.open(renderer::palette, encoders);
                int expected =
                        FrameRange.of(request).count() * files.pixelFormats().size();
                AtomicInteger added = new AtomicInteger();
                for (FinishedPart<Summary> part : parts) {
                    files.add(part, () -> context.progress((double) added.incrementAndGet() / expected));
                }
                if (added.get() != expected) {
                    throw new IOException("The parts hold " + added + " of " + expected + " frames");
                }
                Summary whole =
                        Summary.join(parts.stream().map(FinishedPart::result).toList());
                return finish(request, whole, files, startedAt, context);
            }
        }
    }

    private AnimationRenderer renderer(AnimationRequest request, SkyLease lease, JobContext context) {
        return new AnimationRenderer(
                new FramePlanner(request, planner, lease, new ValidationErrors()), tags, KERNEL, context);
    }

    private Summary render(AnimationRenderer renderer, FrameRange range, AnimationFiles files, VideoWriter video)
            throws IOException {
        Summary summary = renderer.render(range, files.pixelFormats(), video, settings.rayBytes());
        meters.counter("umbra.rays").increment((double) summary.rays());
        return summary;
    }

    private AnimationResult finish(
            AnimationRequest request, Summary summary, AnimationFiles files, Instant start, JobContext context)
            throws IOException {
        files.finish();
        FrameRange range = FrameRange.of(request);
        LightCurveFiles.write(request, files.opening(), summary, context);
        if (summary.unresolved() > 0) {
            context.warn(new Warning(
                    "unresolved", "", "the rays of " + summary.unresolved() + " pixels were lost; they are black"));
        }
        double seconds = Duration.between(start, Instant.now()).toNanos() / 1e9;
        return new AnimationResult(
                range.count(), summary.tracedFrames(), summary.rays(), seconds, KERNEL, files.encoder());
    }
}
