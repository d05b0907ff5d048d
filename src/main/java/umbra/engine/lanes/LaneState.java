package umbra.engine.lanes;

import java.util.ArrayList;
import java.util.List;

/** The variables that each lane keeps from one step to the next, and the formulas for their next values. */
public final class LaneState {

    private final List<Value> next = new ArrayList<>();

    /** A new variable. Unless it is {@linkplain #set set}, a step leaves it as it is. */
    public Value variable() {
        Value variable = Value.variable(next.size());
        next.add(variable);
        return variable;
    }

    /** All variables change at once, at the end of a step. */
    public void set(Value variable, Value value) {
        next.set(variable.index(), value);
    }

    /** Changes a variable only in the lanes where the condition is positive. */
    public void setIf(Value condition, Value variable, Value value) {
        set(variable, condition.ifPositive(value, variable));
    }

    /** The step as a program. A lane takes it again and again, as long as this variable is positive. */
    public Program compile(Value running) {
        return new ProgramCompiler(next.size()).compile(next, running.index());
    }
}
