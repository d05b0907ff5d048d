package umbra.engine.formula;

import java.util.ArrayList;
import java.util.List;

/** The variables that each lane keeps from one step to the next, and the formulas for their next values. */
public final class LaneState {

    private final List<Expr> next = new ArrayList<>();

    /** A new variable. Unless it is {@linkplain #set set}, a step leaves it as it is. */
    public Expr variable() {
        Expr variable = Expr.variable(next.size());
        next.add(variable);
        return variable;
    }

    /** All variables change at once, at the end of a step. */
    public void set(Expr variable, Expr value) {
        next.set(variable.index(), value);
    }

    /** Changes a variable only in the lanes where the condition is positive. */
    public void setIf(Expr condition, Expr variable, Expr value) {
        set(variable, condition.ifPositive(value, variable));
    }

    /** The step as a program. A lane takes it again and again, as long as this variable is positive. */
    public Program compile(Expr running) {
        return new ProgramCompiler(next.size()).compile(next, running.index());
    }
}
