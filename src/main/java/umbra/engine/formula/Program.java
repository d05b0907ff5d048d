package umbra.engine.formula;

import java.util.List;

/**
 * One step of a lane, as instructions without a branch. The first registers are the variables.
 *
 * @param running the variable that is positive as long as a lane has steps to take
 * @param constants what some other registers hold, for good
 */
public record Program(
        int variables, int running, int registers, List<Instruction> constants, List<Instruction> instructions) {

    /** Writes to the register {@code out}. An operand that the {@link Op} does not have is 0. */
    public record Instruction(Op op, int out, int a, int b, int c, int d, int e, float k, float m) {}

    /** One lane's work, in seconds of a nominal core. */
    public double secondsPerStep() {
        return 0.12e-9 * instructions.size();
    }
}
