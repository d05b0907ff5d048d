package umbra.orbits;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.orbit.BoundMotion;
import umbra.engine.orbit.Deflection;
import umbra.engine.orbit.PathMeasure;
import umbra.engine.orbit.PlotPoints;
import umbra.engine.orbit.RunSummary;
import umbra.engine.orbit.TrajectorySampler;
import umbra.formats.data.Csv;
import umbra.formats.plot.Figure;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.orbits.plots.DriftPlot;
import umbra.orbits.plots.OrbitPlot;
import umbra.orbits.plots.PlotOptions;
import umbra.orbits.plots.PlottedPath;
import umbra.orbits.plots.PotentialPlot;
import umbra.web.validation.Words;

/** Carries out one plan: each run in turn, and then the plots. */
final class OrbitRunner {

    private static final ResultFile JSON = new ResultFile("trajectory.json", "application/json");
    private static final ResultFile DRIFT_PLOT = new ResultFile("drift.svg", "image/svg+xml");
    private static final ResultFile POTENTIAL_PLOT = new ResultFile("potential.svg", "image/svg+xml");
    private static final ResultFile POTENTIAL_TABLE = new ResultFile("potential.csv", "text/csv");

    /** These keep a plot legible, and its file within a few megabytes. */
    private static final int POINTS_OF_ALL_PATHS = 60_000;

    private static final int MAX_POINTS_OF_A_PATH = 20_000;
    private static final int MIN_POINTS_OF_A_PATH = 300;
    private static final int MAX_PATHS = 1000;

    private final OrbitPlan plan;
    private final JobContext context;
    private final PlotRequest plot;
    private final Map<Geodesic, OptionalDouble> deflections = new HashMap<>();
    private final DriftPlot drifts = new DriftPlot();
    private final List<PlottedPath> plotted = new ArrayList<>();
    private final List<OrbitResult.OrbitRun> runs = new ArrayList<>();

    OrbitRunner(OrbitPlan plan, JobContext context) {
        this.plan = plan;
        this.context = context;
        plot = requireNonNullElse(plan.request().plot(), PlotRequest.NONE);
    }

    OrbitResult run() throws IOException {
        try (Csv csv = new Csv(context.create(OrbitJob.TABLE), TrajectoryWriter.csvColumns(plan));
                OutputStream json = context.create(JSON)) {
            TrajectoryWriter trajectories = new TrajectoryWriter(csv, json, plan, context);
            for (OrbitPlan.Task task : plan.tasks()) {
                follow(task, trajectories);
            }
            trajectories.end();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        PlotOptions options = plot.options(plan.units());
        write(OrbitJob.PLOT, OrbitPlot.of(plotted, plan.units(), options));
        write(DRIFT_PLOT, drifts.figure(plan.starts(), plan.units()));
        if (Boolean.TRUE.equals(plot.potential())) {
            PotentialPlot potential = new PotentialPlot(plotted, plan.units());
            write(POTENTIAL_PLOT, potential.figure(options));
            potential.writeTable(context.create(POTENTIAL_TABLE));
        }
        return new OrbitResult(runs);
    }

    private void follow(OrbitPlan.Task task, TrajectoryWriter trajectories) throws IOException {
        Geodesic geodesic = plan.starts().get(task.start());
        Method method = task.integration().method();
        TrajectorySampler rows = sampler(task, geodesic, trajectories.beginRun(task.start(), method, geodesic));
        int share = POINTS_OF_ALL_PATHS / plan.tasks().size();
        PlotPoints plotPoints =
                new PlotPoints(geodesic, Math.max(MIN_POINTS_OF_A_PATH, Math.min(MAX_POINTS_OF_A_PATH, share)));
        Consumer<IntegrationStep> stepHandler = rows.andThen(plotPoints).andThen(drifts.stepHandler(method, geodesic));

        RunSummary run = RunSummary.of(
                geodesic, task.integration(), plan.duration(), stepHandler, progress(fraction -> fraction));

        rows.finish(run);
        trajectories.endRun();
        // Of very many runs, the plot shows each start by its first method alone.
        if (plan.tasks().size() <= MAX_PATHS || plotted.size() == task.start()) {
            plotted.add(new PlottedPath(task.start(), geodesic, method, run.ending(), plotPoints, label(task)));
        }
        runs.add(summary(task, geodesic, run));
    }

    private TrajectorySampler sampler(OrbitPlan.Task task, Geodesic geodesic, Consumer<State> sink) {
        if (plan.request().spacing() != OrbitRequest.Spacing.ADAPTIVE) {
            return TrajectorySampler.equal(geodesic, plan.duration(), plan.points(), sink);
        }
        // Following the path twice takes no memory, where keeping its steps could take any amount.
        PathMeasure measure = new PathMeasure(geodesic, plan.duration(), plan.points());
        RunSummary.of(geodesic, task.integration(), plan.duration(), measure::add, progress(fraction -> 0));
        return TrajectorySampler.adaptive(geodesic, plan.duration(), plan.points(), measure.total(), sink);
    }

    /** The caller's label for this run, or that of its start with the method where several are compared. */
    private @Nullable String label(OrbitPlan.Task task) {
        List<String> labels = plot.labels();
        if (labels == null) {
            return null;
        }
        return labels.size() == plan.tasks().size()
                ? labels.get(runs.size())
                : labels.get(task.start()) + ", " + Words.of(task.integration().method());
    }

    private OrbitResult.OrbitRun summary(OrbitPlan.Task task, Geodesic geodesic, RunSummary run) {
        OptionalDouble deflection = deflections.computeIfAbsent(geodesic, Deflection::of);
        return new OrbitResult.OrbitRun(
                task.start(),
                task.integration().method(),
                run.seconds(),
                run.steps(),
                run.ending(),
                OrbitResult.OrbitConstants.of(geodesic),
                run.hamiltonianDrift(),
                run.carterDrift(),
                BoundMotion.of(geodesic)
                        .map(motion -> OrbitResult.OrbitFrequencies.of(motion.frequencies(), plan.units()))
                        .orElse(null),
                deflection.isPresent() ? deflection.getAsDouble() : null);
    }

    /** For the run that is under way, of which a share is done at each fraction of its duration. */
    private Progress progress(DoubleUnaryOperator share) {
        return new Progress() {
            @Override
            public void report(double fraction) {
                context.progress((runs.size() + share.applyAsDouble(fraction))
                        / plan.tasks().size());
            }

            @Override
            public void checkCancelled() {
                context.throwIfCancelled();
            }
        };
    }

    private void write(ResultFile file, Figure figure) throws IOException {
        context.throwIfCancelled();
        try (OutputStream out = context.create(file)) {
            figure.writeTo(out);
        }
    }
}
