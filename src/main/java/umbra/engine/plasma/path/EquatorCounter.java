package umbra.engine.plasma.path;

import umbra.engine.lanes.LaneState;
import umbra.engine.lanes.Value;

/**
 * The variables that count a ray's crossings of the equator, and the turning points in θ that follow them.
 *
 * @param side the sign of u, or 0 for a ray that stays in the equator
 * @param turns how many crossings have had their turning point: the number of the subring
 */
public record EquatorCounter(Value side, Value crossings, Value turns) {

    static EquatorCounter variables(LaneState state) {
        return new EquatorCounter(state.variable(), state.variable(), state.variable());
    }

    /** 1 between a crossing and its turning point, and else 0. */
    Value awaitsTurn() {
        return crossings.sub(turns);
    }

    /** What passes 0 at the next crossing or turning point, in the direction −side. */
    TaylorSeries watched(TaylorSeries u) {
        return u.derivative().where(awaitsTurn(), u);
    }

    Value crossingsAfter(Value passed) {
        return passed.ifPositive(turns.add(1), crossings);
    }

    void countIf(Value passed, LaneState state) {
        state.setIf(passed, turns, crossings);
        state.set(crossings, crossingsAfter(passed));
        state.setIf(passed, side, awaitsTurn().ifPositive(side, side.neg()));
    }
}
