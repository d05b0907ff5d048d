package umbra.sweeps;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.core.io.FileSystemResource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.DivisibleJobKind;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.renders.RenderNumbers;
import umbra.renders.RenderPlanner;
import umbra.renders.request.image.ImageRequest;
import umbra.skies.SkyLease;
import umbra.skies.SkyLookup;
import umbra.skies.SkyService;
import umbra.web.validation.Warning;

/** A sweep, whose pieces are its points. A whole one is one part, joined at once. */
@Component
record SweepJob(RenderPlanner planner, RenderNumbers numbers, SkyService skies, JsonMapper json)
        implements DivisibleJobKind<SweepRequest, SweepResult, SweepJob.PartStats> {

    record PartStats(int refused) {}

    static final ResultFile TABLE = new ResultFile("sweep.csv", "text/csv");
    static final ResultFile SHEET = new ResultFile("sheet.png", "image/png");

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public List<ResultFile> directFiles() {
        return List.of(TABLE, SHEET);
    }

    @Override
    public int pieces(SweepRequest request) {
        return Grid.of(request).size();
    }

    /** Points share no work, so small parts cost little. */
    @Override
    public Duration loneNodePartWork(SweepRequest request) {
        return Duration.ofSeconds(2);
    }

    @Override
    public SweepResult run(SweepRequest request, JobContext context) throws IOException {
        Instant start = Instant.now();
        Part whole = new Part(0, pieces(request));
        Path folder = context.scratch();
        PartStats stats;
        try (OutputStream rows = Files.newOutputStream(folder.resolve(PointRunner.ROWS.name()));
                OutputStream pictures = Files.newOutputStream(folder.resolve(PointRunner.PICTURES.name()))) {
            stats = compute(request, whole, rows, pictures, context);
        }
        return join(
                request,
                List.of(new FinishedPart<>(whole, stats, name -> new FileSystemResource(folder.resolve(name)))),
                start,
                context);
    }

    @Override
    public PartStats runPart(SweepRequest request, Part part, JobContext context) throws IOException {
        try (OutputStream rows = context.create(PointRunner.ROWS);
                OutputStream pictures = request.wanted().picture()
                        ? context.create(PointRunner.PICTURES)
                        : OutputStream.nullOutputStream()) {
            return compute(request, part, rows, pictures, context);
        }
    }

    private PartStats compute(
            SweepRequest request, Part part, OutputStream rows, OutputStream pictures, JobContext context) {
        try (SkyLease lease = skies.leaseForJob()) {
            SkyLookup lookup = request.wanted().picture() ? lease : lease.withoutPixels();
            PointPlanner points = new PointPlanner(planner, lookup, request.scene(), Grid.of(request));
            return new PartStats(
                    new PointRunner(points, numbers, request.wanted(), json, context).run(part, rows, pictures));
        }
    }

    @Override
    public SweepResult join(
            SweepRequest request, List<FinishedPart<PartStats>> parts, Instant startedAt, JobContext context)
            throws IOException {
        Grid grid = Grid.of(request);
        SweepFiles files = new SweepFiles(grid, parts, json, context);
        List<String> columns = files.writeTable();
        if (request.wanted().picture()) {
            ImageRequest image = requireNonNull(request.scene().image());
            files.writeSheet(new SheetLayout(grid, requireNonNull(image.width()), requireNonNull(image.height())));
        }
        int refused = parts.stream().mapToInt(part -> part.result().refused()).sum();
        if (refused > 0) {
            context.warn(new Warning(
                    "refused-points",
                    "/grid",
                    refused + " of the " + grid.size() + " points were refused; the column error says why"));
        }
        return new SweepResult(
                grid.size(),
                refused,
                columns,
                Duration.between(startedAt, Instant.now()).toNanos() / 1e9);
    }
}
