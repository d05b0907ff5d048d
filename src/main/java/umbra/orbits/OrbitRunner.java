package umbra.orbits;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import umbra.engine.Progress;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.orbit.BoundMotion;
import umbra.engine.orbit.PlotPoints;
import umbra.engine.orbit.RunSummary;
import umbra.engine.orbit.TrajectorySampler;
import umbra.formats.data.Csv;
import umbra.formats.plot.Figure;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.orbits.plots.DriftPlot;
import umbra.orbits.plots.OrbitPlot;
import umbra.orbits.plots.PlottedPath;

/** Carries out one plan: each run in turn, and then the plots. */
final class OrbitRunner {

    private static final ResultFile JSON = new ResultFile("trajectory.json", "application/json");
    private static final ResultFile ORBIT_PLOT = new ResultFile("orbit.svg", "image/svg+xml");
    private static final ResultFile DRIFT_PLOT = new ResultFile("drift.svg", "image/svg+xml");

    /** These keep a plot legible, and its file within a few megabytes. */
    private static final int POINTS_OF_ALL_PATHS = 60_000;

    private static final int MAX_POINTS_OF_A_PATH = 20_000;
    private static final int MIN_POINTS_OF_A_PATH = 300;
    private static final int MAX_PATHS = 1000;

    private final OrbitPlan plan;
    private final JobContext context;
    private final DriftPlot drifts = new DriftPlot();
    private final List<PlottedPath> plotted = new ArrayList<>();
    private final List<OrbitResult.OrbitRun> runs = new ArrayList<>();

    OrbitRunner(OrbitPlan plan, JobContext context) {
        this.plan = plan;
        this.context = context;
    }

    OrbitResult run() throws IOException {
        try (Csv csv = new Csv(context.create(OrbitJob.TABLE), TrajectoryWriter.CSV_COLUMNS);
                OutputStream json = context.create(JSON)) {
            TrajectoryWriter trajectories = new TrajectoryWriter(csv, json, plan.units(), context);
            for (OrbitPlan.Task task : plan.tasks()) {
                follow(task, trajectories);
            }
            trajectories.end();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        write(ORBIT_PLOT, OrbitPlot.of(plotted, plan.units()));
        write(DRIFT_PLOT, drifts.figure(plan.starts(), plan.units()));
        return new OrbitResult(runs);
    }

    private void follow(OrbitPlan.Task task, TrajectoryWriter trajectories) throws IOException {
        Geodesic geodesic = plan.starts().get(task.start());
        Method method = task.integration().method();
        TrajectorySampler rows = new TrajectorySampler(
                geodesic.start(),
                plan.duration(),
                plan.points(),
                trajectories.beginRun(task.start(), method, geodesic));
        int share = POINTS_OF_ALL_PATHS / plan.tasks().size();
        PlotPoints plotPoints =
                new PlotPoints(geodesic, Math.max(MIN_POINTS_OF_A_PATH, Math.min(MAX_POINTS_OF_A_PATH, share)));
        Consumer<IntegrationStep> stepHandler = rows.andThen(plotPoints).andThen(drifts.stepHandler(method, geodesic));

        RunSummary run =
                RunSummary.of(geodesic, task.integration(), plan.duration(), stepHandler, progressOfRun(runs.size()));

        rows.finish(run);
        trajectories.endRun();
        // Of very many runs, the plot shows each start by its first method alone.
        if (plan.tasks().size() <= MAX_PATHS || plotted.size() == task.start()) {
            plotted.add(new PlottedPath(task.start(), geodesic, method, run.ending(), plotPoints));
        }
        runs.add(summary(task, geodesic, run));
    }

    private OrbitResult.OrbitRun summary(OrbitPlan.Task task, Geodesic geodesic, RunSummary run) {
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
                        .orElse(null));
    }

    private Progress progressOfRun(int index) {
        return new Progress() {
            @Override
            public void report(double fraction) {
                context.progress((index + fraction) / plan.tasks().size());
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
