package umbra.engine.orbit;

import java.util.function.Consumer;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.IntegrationStep;

/** Makes the rows of a run from its steps, both ends included. */
public abstract class TrajectorySampler implements Consumer<IntegrationStep> {

    private final double duration;
    private final int points;
    private final Consumer<State> sink;
    private State lastRow;
    private int written = 1;

    /** Hands the start to the sink at once. */
    private TrajectorySampler(State start, double duration, int points, Consumer<State> sink) {
        this.duration = duration;
        this.points = points;
        this.sink = sink;
        lastRow = start;
        sink.accept(start);
    }

    /** At equal steps of the affine parameter. */
    public static TrajectorySampler equal(Geodesic geodesic, double duration, int points, Consumer<State> sink) {
        return new TrajectorySampler(geodesic.start(), duration, points, sink) {
            @Override
            public void accept(IntegrationStep step) {
                while (hasRowsLeft() && next(duration) <= step.end().affine()) {
                    write(step.atAffine(next(duration)), next(duration));
                }
            }
        };
    }

    /** At equal steps of the {@link PathMeasure}, whose total an earlier run of the same steps has found. */
    public static TrajectorySampler adaptive(
            Geodesic geodesic, double duration, int points, double total, Consumer<State> sink) {
        PathMeasure measure = new PathMeasure(geodesic, duration, points);
        return new TrajectorySampler(geodesic.start(), duration, points, sink) {
            @Override
            public void accept(IntegrationStep step) {
                measure.add(step, (fromShare, toShare, from, to) -> {
                    while (hasRowsLeft() && next(total) < to) {
                        State row = step.at(fromShare + (toShare - fromShare) * (next(total) - from) / (to - from));
                        write(row, row.affine());
                    }
                });
            }
        };
    }

    /** Adds the row where the run ended: at its duration, or earlier. */
    public void finish(RunSummary run) {
        if (run.ending() == Ending.COMPLETED) {
            write(run.last(), duration);
        } else if (!run.last().position().equals(lastRow.position())) {
            write(run.last(), run.last().affine());
        }
    }

    /** The last row is left to {@link #finish}. */
    final boolean hasRowsLeft() {
        return written < points - 1;
    }

    /** Where the next row lies, if all are spread evenly over a length. */
    final double next(double length) {
        return length * written / (points - 1);
    }

    /** Root finding leaves the state's own affine parameter a rounding error off. */
    final void write(State state, double affine) {
        lastRow = new State(
                affine,
                state.t(),
                state.position(),
                state.pR(),
                state.pTheta(),
                state.energy(),
                state.angularMomentum());
        sink.accept(lastRow);
        written++;
    }
}
