package umbra.animations;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import umbra.animations.tracks.Track;
import umbra.animations.tracks.Tracks;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.Stokes;
import umbra.formats.data.Csv;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.renders.products.LightCurvePlot;
import umbra.renders.request.RenderPlan;
import umbra.web.problem.ValidationErrors;

/** Writes the light curve of a film with a track of time, and for an observation its plot. */
final class LightCurveFiles {
    private static final ResultFile TABLE = new ResultFile("light-curve.csv", "text/csv");
    private static final ResultFile PLOT = new ResultFile("light-curve.svg", "image/svg+xml");
    private static final List<String> COLUMNS = List.of("time", "flux", "jansky", "q", "u", "v");

    private LightCurveFiles() {}

    static void write(
            AnimationRequest request, RenderPlan opening, AnimationRenderer.Summary summary, JobContext context)
            throws IOException {
        Tracks tracks = FramePlanner.tracksOf(request, new ValidationErrors());
        Track time = tracks.named(Tracks.TIME).orElse(null);
        if (time == null) {
            return;
        }
        FrameRange range = FrameRange.of(request);
        List<Double> times = IntStream.range(range.first(), range.end())
                .mapToObj(frame -> time.at(frame, tracks.frames()))
                .toList();
        Observation observation = opening.scene().observation();
        int columns = 2 + (observation == null ? 0 : observation.parameters());
        try (Csv curve = new Csv(context.create(TABLE), COLUMNS.subList(0, columns))) {
            for (int row = 0; row < times.size(); row++) {
                Stokes seen = observation == null
                        ? new Stokes(0, 0, 0, 0)
                        : requireNonNull(summary.observed()).get(row);
                curve.row(DoubleStream.of(
                                times.get(row), summary.fluxes().get(row), seen.i(), seen.q(), seen.u(), seen.v())
                        .limit(columns)
                        .mapToObj(Csv::number)
                        .toList());
            }
        }
        if (observation != null) {
            try (OutputStream out = context.create(PLOT)) {
                LightCurvePlot.figure(opening, times, requireNonNull(summary.observed()))
                        .writeTo(out);
            }
        }
    }
}
