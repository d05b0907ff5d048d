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
import umbra.animations.Shoot.Take;
import umbra.engine.trace.Kernel;
import umbra.formats.Csv;
import umbra.formats.film.FilmWriter;
import umbra.formats.film.FrameZipWriter;
import umbra.jobs.DivisibleJobKind;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.renders.PictureTags;
import umbra.renders.RenderPlanner;
import umbra.skies.Skies;
import umbra.skies.SkyLoan;
import umbra.web.Checks;
import umbra.web.Warning;

/** A film, whose pieces are runs of frames. A part hands them over as PNG files, so split or whole it is the same. */
@Component
final class AnimationJob implements DivisibleJobKind<AnimationRequest, AnimationResult, Take> {

    private static final ResultFile LIGHT_CURVE = new ResultFile("light-curve.csv", "text/csv");
    private static final ResultFile PART_FILE = FilmFormat.ZIP.file();

    /** Each part traces for itself, so frames that share their rays stay together in at least this number. */
    private static final int SHARING_FRAMES = 40;

    private final RenderPlanner planner;
    private final PictureTags tags;
    private final Skies skies;
    private final Mp4Encoders encoders;
    private final FilmSettings settings;
    private final MeterRegistry meters;
    private final Kernel kernel = Kernel.fastest();

    AnimationJob(
            RenderPlanner planner,
            PictureTags tags,
            Skies skies,
            Mp4Encoders encoders,
            FilmSettings settings,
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
        return Arrays.stream(FilmFormat.values()).map(FilmFormat::file).toList();
    }

    @Override
    public Class<Take> partResultType() {
        return Take.class;
    }

    /** Handing a frame over costs little beside tracing it, but as much as painting it. */
    @Override
    public Duration loneNodePartWork(AnimationRequest request) {
        return Duration.ofSeconds(Script.tracksOf(request, new Checks()).shareRays() ? 20 : 5);
    }

    @Override
    public int pieces(AnimationRequest request) {
        Tracks tracks = Script.tracksOf(request, new Checks());
        return tracks.shareRays() ? Math.max(1, tracks.frames() / SHARING_FRAMES) : tracks.frames();
    }

    @Override
    public AnimationResult run(AnimationRequest request, JobContext context) throws IOException {
        Instant start = Instant.now();
        try (SkyLoan loan = skies.lend();
                FilmFiles files = new FilmFiles(context)) {
            Script script = new Script(request, planner, loan, new Checks());
            Shoot shoot = new Shoot(script, tags, kernel, context);
            files.open(request, shoot, encoders);
            return finish(script, render(shoot, 0, script.frames(), files), files, start, context);
        }
    }

    @Override
    public Take runPart(AnimationRequest request, Part part, JobContext context) throws IOException {
        try (SkyLoan loan = skies.lend();
                OutputStream out = context.create(PART_FILE)) {
            Script script = new Script(request, planner, loan, new Checks());
            Shoot shoot = new Shoot(script, tags, kernel, context);
            FilmWriter zip = new FrameZipWriter(out, FilmFiles.footage(shoot.opening(), null), context.executor());
            long frames = script.frames();
            int pieces = pieces(request);
            Take take =
                    render(shoot, (int) (frames * part.first() / pieces), (int) (frames * part.end() / pieces), zip);
            zip.finish();
            return take;
        }
    }

    @Override
    public AnimationResult join(
            AnimationRequest request, List<FinishedPart<Take>> parts, Instant startedAt, JobContext context)
            throws IOException {
        try (SkyLoan loan = skies.lend();
                FilmFiles files = new FilmFiles(context)) {
            Script script = new Script(request, planner, loan, new Checks());
            files.open(request, new Shoot(script, tags, kernel, context), encoders);
            double added = 0;
            for (FinishedPart<Take> part : parts) {
                try (ZipInputStream frames = new ZipInputStream(part.open(PART_FILE))) {
                    while (frames.getNextEntry() != null) {
                        context.throwIfCancelled();
                        files.add(frames.readAllBytes());
                        context.progress(++added / script.frames());
                    }
                }
            }
            if (added != script.frames()) {
                throw new IOException("The parts hold " + (long) added + " of " + script.frames() + " frames");
            }
            Take whole = Take.join(parts.stream().map(FinishedPart::result).toList());
            return finish(script, whole, files, startedAt, context);
        }
    }

    private Take render(Shoot shoot, int first, int end, FilmWriter film) throws IOException {
        Take take = shoot.render(first, end, film, settings.rayBytes());
        meters.counter("umbra.rays").increment((double) take.rays());
        return take;
    }

    private AnimationResult finish(Script script, Take take, FilmFiles files, Instant start, JobContext context)
            throws IOException {
        files.finish();
        Track time = script.tracks().named(Tracks.TIME).orElse(null);
        if (time != null) {
            try (Csv curve = new Csv(context.create(LIGHT_CURVE), List.of("time", "flux"))) {
                for (int frame = 0; frame < script.frames(); frame++) {
                    curve.row(List.of(
                            Csv.number(time.at(frame, script.frames())),
                            Csv.number(take.fluxes().get(frame))));
                }
            }
        }
        if (take.unresolved() > 0) {
            context.warn(new Warning(
                    "unresolved", "", "the rays of " + take.unresolved() + " pixels were lost; they are black"));
        }
        double seconds = Duration.between(start, Instant.now()).toNanos() / 1e9;
        return new AnimationResult(script.frames(), take.tracedFrames(), take.rays(), seconds, kernel, files.encoder());
    }
}
