package umbra.engine.orbit;

import java.util.function.Consumer;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.IntegrationStep;

/** Samples a run at equal steps of the affine parameter, both ends included. */
public final class TrajectorySampler implements Consumer<IntegrationStep> {

    private final double duration;
    private final int points;
    private final Consumer<State> sink;
    private State lastRow;
    private int written = 1;

    /** Hands the start to the sink at once. */
    public TrajectorySampler(State start, double duration, int points, Consumer<State> sink) {
        this.duration = duration;
        this.points = points;
        this.sink = sink;
        lastRow = start;
        sink.accept(start);
    }

    @Override
    public void accept(IntegrationStep step) {
        while (written < points - 1 && nextAffine() <= step.end().affine()) {
            write(step.atAffine(nextAffine()), nextAffine());
        }
    }

    /** Adds the row where the run ended: at its duration, or earlier. */
    public void finish(RunSummary run) {
        if (run.ending() == Ending.COMPLETED) {
            write(run.last(), duration);
        } else if (!run.last().position().equals(lastRow.position())) {
            write(run.last(), run.last().affine());
        }
    }

    private double nextAffine() {
        return duration * written / (points - 1);
    }

    /** Root finding leaves the state's own affine parameter a rounding error off. */
    private void write(State state, double affine) {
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
