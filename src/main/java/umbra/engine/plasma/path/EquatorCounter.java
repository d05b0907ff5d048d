package umbra.engine.plasma.path;

import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;

/**
 * The variables that count a ray's crossings of the equator, and the turning points in θ that follow them.
 *
 * @param side the sign of u, or 0 for a ray that stays in the equator
 * @param turns how many crossings have had their turning point: the number of the subring
 */
public record EquatorCounter(Expr side, Expr crossings, Expr turns) {

    static EquatorCounter variables(LaneState state) {
        return new EquatorCounter(state.variable(), state.variable(), state.variable());
    }

    /** 1 between a crossing and its turning point, and else 0. */
    Expr awaitsTurn() {
        return crossings.sub(turns);
    }

    /** What passes 0 at the next crossing or turning point, in the direction −side. */
    TaylorSeries watched(TaylorSeries u) {
        return u.derivative().where(awaitsTurn(), u);
    }

    Expr crossingsAfter(Expr passed) {
        return passed.ifPositive(turns.add(1), crossings);
    }

    void countIf(Expr passed, LaneState state) {
        state.setIf(passed, turns, crossings);
        state.set(crossings, crossingsAfter(passed));
        state.setIf(passed, side, awaitsTurn().ifPositive(side, side.neg()));
    }
}
