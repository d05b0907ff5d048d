package umbra.animations;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.springframework.stereotype.Component;
import umbra.animations.AnimationRenderer.Summary;
import umbra.animations.tracks.Track;
import umbra.animations.tracks.Tracks;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.data.Csv;
import umbra.formats.video.FrameZipWriter;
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

/** A film, whose pieces are runs of frames. A part hands them over as PNG files, so split or whole it is the same. */
@Component
final class AnimationJob implements DivisibleJobKind<AnimationRequest, AnimationResult, Summary> {

    private static final ResultFile LIGHT_CURVE = new ResultFile("light-curve.csv", "text/csv");
    private static final ResultFile PART_FILE = AnimationFormat.ZIP.file();

    /** Each part traces for itself, so frames that share their rays stay together in at least this number. */
    private static final int SHARING_FRAMES = 40;

    private final RenderPlanner planner;
    private final PictureMetadata tags;
    private final SkyService skies;
    private final VideoEncoders encoders;
    private final AnimationSettings settings;
    private final MeterRegistry meters;
    private final Kernel kernel = Kernel.fastest();

    AnimationJob(
            RenderPlanner planner,
            PictureMetadata tags,
            SkyService skies,
            VideoEncoders encoders,
            AnimationSettings settings,
            MeterRegistry meters) {
        this.planner = planner;
        this.tags = tags;
        this.skies = skies;
        this.encoders = encoders;
        this.settings = settings;
        this.meters = meters;
    }

    @Override
    public String name() {
        return "animation";
    }

    @Override
    public Class<AnimationRequest> requestType() {
        return AnimationRequest.class;
    }

    @Override
    public Class<AnimationResult> resultType() {
        return AnimationResult.class;
    }

    @Override
    public List<ResultFile> directFiles() {
        return Arrays.stream(AnimationFormat.values())
                .map(AnimationFormat::file)
                .toList();
    }

    @Override
    public Class<Summary> partResultType() {
        return Summary.class;
    }

    /** Handing a frame over costs little beside tracing it, but as much as painting it. */
    @Override
    public Duration loneNodePartWork(AnimationRequest request) {
        return Duration.ofSeconds(
                FramePlanner.tracksOf(request, new ValidationErrors()).shareRays() ? 20 : 5);
    }

    @Override
    public int pieces(AnimationRequest request) {
        Tracks tracks = FramePlanner.tracksOf(request, new ValidationErrors());
        return tracks.shareRays() ? Math.max(1, tracks.frames() / SHARING_FRAMES) : tracks.frames();
    }

    @Override
    public AnimationResult run(AnimationRequest request, JobContext context) throws IOException {
        Instant start = Instant.now();
        try (SkyLease lease = skies.lend();
                AnimationFiles files = new AnimationFiles(context)) {
            FramePlanner framePlanner = new FramePlanner(request, planner, lease, new ValidationErrors());
            AnimationRenderer renderer = new AnimationRenderer(framePlanner, tags, kernel, context);
            files.open(request, renderer, encoders);
            return finish(framePlanner, render(renderer, 0, framePlanner.frames(), files), files, start, context);
        }
    }

    @Override
    public Summary runPart(AnimationRequest request, Part part, JobContext context) throws IOException {
        try (SkyLease lease = skies.lend();
                OutputStream out = context.create(PART_FILE)) {
            FramePlanner framePlanner = new FramePlanner(request, planner, lease, new ValidationErrors());
            AnimationRenderer renderer = new AnimationRenderer(framePlanner, tags, kernel, context);
            VideoWriter zip =
                    new FrameZipWriter(out, AnimationFiles.footage(renderer.opening(), null), context.executor());
            long frames = framePlanner.frames();
            int pieces = pieces(request);
            Summary summary =
                    render(renderer, (int) (frames * part.first() / pieces), (int) (frames * part.end() / pieces), zip);
            zip.finish();
            return summary;
        }
    }

    @Override
    public AnimationResult join(
            AnimationRequest request, List<FinishedPart<Summary>> parts, Instant startedAt, JobContext context)
            throws IOException {
        try (SkyLease lease = skies.lend();
                AnimationFiles files = new AnimationFiles(context)) {
            FramePlanner framePlanner = new FramePlanner(request, planner, lease, new ValidationErrors());
            files.open(request, new AnimationRenderer(framePlanner, tags, kernel, context), encoders);
            double added = 0;
            for (FinishedPart<Summary> part : parts) {
                try (ZipInputStream frames = new ZipInputStream(part.open(PART_FILE))) {
                    while (frames.getNextEntry() != null) {
                        context.throwIfCancelled();
                        files.add(frames.readAllBytes());
                        context.progress(++added / framePlanner.frames());
                    }
                }
            }
            if (added != framePlanner.frames()) {
                throw new IOException("The parts hold " + (long) added + " of " + framePlanner.frames() + " frames");
            }
            Summary whole =
                    Summary.join(parts.stream().map(FinishedPart::result).toList());
            return finish(framePlanner, whole, files, startedAt, context);
        }
    }

    private Summary render(AnimationRenderer renderer, int first, int end, VideoWriter film) throws IOException {
        Summary summary = renderer.render(first, end, film, settings.rayBytes());
        meters.counter("umbra.rays").increment((double) summary.rays());
        return summary;
    }

    private AnimationResult finish(
            FramePlanner framePlanner, Summary summary, AnimationFiles files, Instant start, JobContext context)
            throws IOException {
        files.finish();
        Track time = framePlanner.tracks().named(Tracks.TIME).orElse(null);
        if (time != null) {
            try (Csv curve = new Csv(context.create(LIGHT_CURVE), List.of("time", "flux"))) {
                for (int frame = 0; frame < framePlanner.frames(); frame++) {
                    curve.row(List.of(
                            Csv.number(time.at(frame, framePlanner.frames())),
                            Csv.number(summary.fluxes().get(frame))));
                }
            }
        }
        if (summary.unresolved() > 0) {
            context.warn(new Warning(
                    "unresolved", "", "the rays of " + summary.unresolved() + " pixels were lost; they are black"));
        }
        double seconds = Duration.between(start, Instant.now()).toNanos() / 1e9;
        return new AnimationResult(
                framePlanner.frames(), summary.tracedFrames(), summary.rays(), seconds, kernel, files.encoder());
    }
}
