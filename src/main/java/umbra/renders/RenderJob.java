package umbra.renders;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.observation.Telescope;
import umbra.engine.render.Band;
import umbra.engine.render.BlurLattice;
import umbra.engine.render.Renderer;
import umbra.engine.sampling.RenderStats;
import umbra.engine.trace.Fate;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngRows;
import umbra.jobs.DivisibleJobKind;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.renders.output.PartFiles;
import umbra.renders.output.PictureMetadata;
import umbra.renders.output.RenderFiles;
import umbra.renders.output.StokesFits;
import umbra.renders.output.StokesPartFile;
import umbra.renders.products.LineProfileResult;
import umbra.renders.products.ProductFiles;
import umbra.renders.products.ShadowResult;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.ImageResolver;
import umbra.renders.request.image.RenderFormat;
import umbra.skies.SkyLease;
import umbra.skies.SkyLookup;
import umbra.skies.SkyService;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Warning;

/** A render, whose pieces are its bands, or runs of them. Split or whole, the same bands reach the same writers. */
@Component
final class RenderJob implements DivisibleJobKind<RenderRequest, RenderResult, RenderJob.PartStats> {

    /** @param png null for an observation, whose parts paint nothing */
    record PartStats(long rays, Map<Fate, Long> fates, PngRows.@Nullable Checksum png) {}

    private static final double OWN_ROWS_PER_SHARED = 4;

    private static final Logger log = LoggerFactory.getLogger(RenderJob.class);

    private final RenderPlanner planner;
    private final PictureMetadata tags;
    private final SkyService skies;
    private final Kernel kernel = Kernel.fastest();
    private final Counter rays;

    RenderJob(RenderPlanner planner, PictureMetadata tags, SkyService skies, MeterRegistry meters) {
        this.tags = tags;
        this.planner = planner;
        this.skies = skies;
        rays = Counter.builder("umbra.rays")
                .description("Rays that made the pixels of renders")
                .register(meters);
        Kernel.vectorObstacle()
                .ifPresent(obstacle ->
                        log.info("Rays are traced by the scalar kernel, at a fraction of the speed: {}", obstacle));
    }

    @Override
    public String name() {
        return "render";
    }

    @Override
    public List<ResultFile> directFiles() {
        return List.of(
                RenderFormat.PNG.file(),
                RenderFormat.JPEG.file(),
                RenderFormat.EXR.file(),
                new ResultFile(RenderFormat.NPZ.file().name(), "application/x-npz"),
                RenderFormat.NPZ.file(),
                StokesFits.FILE,
                RenderFormat.FITS.file());
    }

    @Override
    public int pieces(RenderRequest request) {
        ImageSettings image = ImageResolver.settings(requireNonNull(request.image()), true);
        // Each part of a blurred picture traces rows beyond its own, which must stay few beside those.
        double rowsPerPiece = image.blur() > 0 && !request.isObserved()
                ? OWN_ROWS_PER_SHARED * new BlurLattice(image).sharedRows()
                : 0;
        return (int) Math.max(1, Math.min(Band.count(image.height()), image.height() / rowsPerPiece));
    }

    /** The bands that some pieces stand for. */
    private Part bands(RenderPlan plan, Part part) {
        long bands = Band.count(plan.scene().image().height());
        int pieces = pieces(plan.request());
        return new Part((int) (part.first() * bands / pieces), (int) (part.end() * bands / pieces));
    }

    @Override
    public RenderResult run(RenderRequest request, JobContext context) throws IOException {
        Instant start = Instant.now();
        try (SkyLease lease = skies.leaseForJob()) {
            RenderPlan plan = plan(request, lease);
            RenderStats stats;
            try (RenderFiles files = new RenderFiles(plan, tags, context)) {
                files.open();
                stats = counted(renderer(plan, context, pictureShare(plan)).render(files::add));
                files.finish(stats);
            }
            return conclude(plan, stats, start, context);
        }
    }

    @Override
    public PartStats runPart(RenderRequest request, Part part, JobContext context) throws IOException {
        try (SkyLease lease = skies.leaseForJob()) {
            RenderPlan plan = plan(request, lease);
            Part bands = bands(plan, part);
            Renderer renderer = renderer(plan, context, 1);
            if (request.isObserved()) {
                Telescope.Measurement rows = renderer.measure(bands.first(), bands.end());
                StokesPartFile.write(rows.image(), context);
                RenderStats stats = counted(rows.stats());
                return new PartStats(stats.rays(), stats.fates(), null);
            }
            try (PartFiles files = new PartFiles(plan, bands.first(), context)) {
                RenderStats stats = counted(renderer.render(bands.first(), bands.end(), files::add));
                return new PartStats(stats.rays(), stats.fates(), files.finish());
            }
        }
    }

    @Override
    public RenderResult join(
            RenderRequest request, List<FinishedPart<PartStats>> parts, Instant startedAt, JobContext context)
            throws IOException {
        try (SkyLease lease = skies.leaseForJob()) {
            return join(plan(request, lease.withoutPixels()), parts, startedAt, context);
        }
    }

    private RenderResult join(
            RenderPlan plan, List<FinishedPart<PartStats>> parts, Instant startedAt, JobContext context)
            throws IOException {
        RenderStats stats = new RenderStats();
        StokesPartFile observed = plan.request().isObserved() ? new StokesPartFile(plan) : null;
        try (RenderFiles files = new RenderFiles(plan, tags, context)) {
            files.open();
            for (FinishedPart<PartStats> finished : parts) {
                context.throwIfCancelled();
                Part bands = bands(plan, finished.part());
                if (observed != null) {
                    observed.add(finished, bands);
                } else {
                    files.add(finished, bands, requireNonNull(finished.result().png()));
                }
                context.progress(pictureShare(plan) * finished.part().end() / pieces(plan.request()));
                stats.add(finished.result().rays(), finished.result().fates());
            }
            if (observed != null) {
                stats.setObserved(renderer(plan, context, 0).develop(observed.whole(), files::add));
            }
            files.finish(stats);
        }
        return conclude(plan, stats, startedAt, context);
    }

    private RenderPlan plan(RenderRequest request, SkyLookup lookup) {
        return planner.plan(request, List.of(), new ValidationErrors(), lookup);
    }

    /** @param share of the job's progress */
    private Renderer renderer(RenderPlan plan, JobContext context, double share) {
        return new Renderer(plan.scene(), plan.outputs(), kernel, JobWorkers.of(context, done -> done * share));
    }

    RenderStats counted(RenderStats stats) {
        rays.increment((double) stats.rays());
        return stats;
    }

    /** Makes the products, which need none of the bands, and sums up. */
    RenderResult conclude(RenderPlan plan, RenderStats stats, Instant start, JobContext context) throws IOException {
        long unresolved = stats.pixels(Fate.UNRESOLVED);
        if (unresolved > 0) {
            context.warn(new Warning(
                    "unresolved",
                    "",
                    "the rays of " + unresolved + " pixels were lost; they are black, and have the fate unresolved"));
        }
        double before = pictureShare(plan);
        Workers workers = JobWorkers.of(context, done -> before + done * (1 - before));
        ProductFiles products = new ProductFiles(plan, context);
        ShadowResult shadow = products.shadow();
        LineProfileResult lineProfile = products.lineProfile(kernel, workers);
        if (context.keepsFiles()) {
            products.spectrum(kernel, workers);
            products.visibilities(stats, workers);
        }
        return RenderResult.of(
                plan,
                stats,
                shadow,
                lineProfile,
                kernel,
                Duration.between(start, Instant.now()).toNanos() / 1e9);
    }

    /** How much of the work comes before the products. */
    private static double pictureShare(RenderPlan plan) {
        return 1 - plan.products().coreSeconds() / plan.coreSeconds();
    }
}
