package umbra.renders.products;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import umbra.engine.Workers;
import umbra.engine.disk.Disk;
import umbra.engine.observation.Telescope;
import umbra.engine.observation.Visibilities;
import umbra.engine.products.LineProfile;
import umbra.engine.products.LineProfiler;
import umbra.engine.products.Outline;
import umbra.engine.products.ScreenMapping;
import umbra.engine.products.ShadowEdge;
import umbra.engine.products.ShadowShape;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Stokes;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.data.Csv;
import umbra.formats.plot.Figure;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.products.ProductsResolver;
import umbra.web.validation.Warning;
import umbra.web.validation.Words;

/** Works out a render's products, and writes each as a table and a plot. One that is not made gives null. */
public final class ProductFiles {
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    private final RenderPlan plan;
    private final Scene scene;
    private final JobContext context;

    public ProductFiles(RenderPlan plan, JobContext context) {
        this.plan = plan;
        this.context = context;
        scene = plan.scene();
    }

    public @Nullable ShadowResult shadow() throws IOException {
        Integer points = plan.products().shadowPoints();
        if (points == null) {
            return null;
        }
        ShadowEdge edge = new ShadowEdge(scene.geometry());
        ShadowShape shape = ShadowShape.of(edge);
        ShadowResult result =
                ShadowResult.of(shape, scene.camera(), plan.outputs().units());
        if (!context.keepsFiles()) {
            return result;
        }
        ScreenMapping screen = new ScreenMapping(scene.camera(), scene.image());
        Outline outline = Outline.of(edge::at, screen, points);
        if (outline.behind() > 0) {
            context.warn(new Warning(
                    "shadow-behind",
                    ProductsResolver.SHADOW,
                    outline.behind() + " of the outline's " + points + " points lie behind the flat screen, and are"
                            + " left out; the projections fisheye and equirectangular have a place for all"));
        }
        write(
                "shadow",
                List.of("x", "y"),
                outline.places().stream().map(ScreenUnit.of(plan)::of).toList(),
                new ShadowPlot(plan, screen).figure(edge, shape, result));
        return result;
    }

    public @Nullable LineProfileResult lineProfile(Kernel kernel, Workers workers) throws IOException {
        LineProfiler.Line line = plan.products().line();
        Disk disk = scene.disk();
        if (line == null || disk == null) {
            return null;
        }
        LineProfile profile = new LineProfiler(scene.geometry(), disk, line, kernel, workers)
                .profile()
                .orElse(null);
        if (profile == null) {
            context.warn(new Warning(
                    "no-light",
                    ProductsResolver.LINE_PROFILE,
                    "no light of the disk reaches the camera, so there is no line profile"));
            return null;
        }
        if (profile.lostRays() > 0) {
            context.warn(new Warning(
                    "unresolved",
                    ProductsResolver.LINE_PROFILE,
                    profile.lostRays() + " of the line profile's rays were lost, and count as dark"));
        }
        if (profile.shareBeyond() > NEGLIGIBLE_SHARE) {
            context.warn(new Warning(
                    "line-cut-off",
                    ProductsResolver.LINE_PROFILE + "/range",
                    Words.number(100 * profile.shareBeyond(), 3)
                            + "% of the line's photons lie outside the range, so the bins' area is below 1"));
        }
        List<double[]> rows = IntStream.range(0, line.bins())
                .mapToObj(bin -> new double[] {profile.redshift(bin), profile.flux()[bin]})
                .toList();
        write("line-profile", List.of("g", "flux"), rows, LineProfilePlot.figure(plan, line, profile));
        return LineProfileResult.of(profile);
    }

    public void spectrum(Kernel kernel, Workers workers) throws IOException {
        List<Double> wanted = plan.products().frequencies();
        if (wanted == null) {
            return;
        }
        double[] frequencies = wanted.stream().mapToDouble(Double::doubleValue).toArray();
        List<Stokes> fluxes = new Telescope(scene, kernel, workers).spectrum(frequencies);
        List<double[]> rows = IntStream.range(0, frequencies.length)
                .mapToObj(i -> {
                    Stokes flux = fluxes.get(i);
                    return new double[] {frequencies[i], flux.i(), flux.q(), flux.u(), flux.v()};
                })
                .toList();
        List<String> columns = List.of("frequency", "flux", "q", "u", "v")
                .subList(0, 1 + requireNonNull(scene.observation()).parameters());
        write("spectrum", columns, rows, SpectrumPlot.figure(plan, wanted, fluxes));
    }

    public void visibilities(RenderStats stats, Workers workers) throws IOException {
        List<Visibilities.Baseline> baselines = plan.products().baselines();
        RenderStats.Observed observed = stats.observed();
        if (baselines == null || observed == null) {
            return;
        }
        double pixelAngle = requireNonNull(scene.observation()).pixelAngle(scene.camera(), scene.image());
        List<Complex> values = new Visibilities(observed.sharp(), pixelAngle).at(baselines, workers);
        List<double[]> rows = IntStream.range(0, baselines.size())
                .mapToObj(i -> {
                    Complex value = values.get(i);
                    return new double[] {
                        baselines.get(i).u(),
                        baselines.get(i).v(),
                        value.getReal(),
                        value.getImaginary(),
                        value.norm(),
                        Math.toDegrees(value.getArgument())
                    };
                })
                .toList();
        write(
                "visibilities",
                List.of("u", "v", "real", "imaginary", "amplitude", "phase"),
                rows,
                VisibilityPlot.figure(plan, baselines, values));
    }

    private void write(String name, List<String> columns, List<double[]> rows, Figure plot) throws IOException {
        try (Csv table = new Csv(context.create(new ResultFile(name + ".csv", "text/csv")), columns)) {
            for (double[] row : rows) {
                table.row(Arrays.stream(row, 0, columns.size())
                        .mapToObj(Csv::number)
                        .toList());
            }
        }
        try (OutputStream out = context.create(new ResultFile(name + ".svg", "image/svg+xml"))) {
            plot.writeTo(out);
        }
    }
}
