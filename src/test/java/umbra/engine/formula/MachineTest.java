package umbra.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.Progress;
import umbra.engine.numerics.Interval;
import umbra.engine.trace.mino.Kernel;

class MachineTest {

    private static Machine machine(Program program) {
        return Kernel.fastest() == Kernel.VECTOR ? Machine.inVectors(program) : new Machine(program);
    }

    private static double evaluate(UnaryOperator<Expr> formula, double at) {
        LaneState state = new LaneState();
        Expr x = state.variable();
        Expr running = state.variable();
        state.set(x, formula.apply(x));
        state.set(running, Expr.ZERO);
        float[] lane = {(float) at, 1};
        machine(state.compile(running)).run(lane, 1, Progress.NONE);
        return lane[0];
    }

    @ParameterizedTest
    @ValueSource(floats = {1e-12f, 0.003f, 0.079f, 0.081f, 0.7f, 1.5f, 3, 11})
    void functionsKeepNearlyAllOfAFloatsDigits(float x) {
        assertThat(evaluate(Expr::exp, -x)).isCloseTo(Math.exp(-x), withinPercentage(1e-4));
        assertThat(evaluate(Expr::log, x)).isCloseTo(Math.log(x), withinPercentage(1e-4));
        assertThat(evaluate(Functions::oneMinusExp, x)).isCloseTo(-Math.expm1(-x), withinPercentage(2e-4));
        assertThat(evaluate(
                        angle -> Functions.phaseUpToSign(angle)
                                .mul(Functions.phaseUpToSign(angle))
                                .im(),
                        x))
                .isCloseTo(Math.sin(2.0 * x), within(3e-6));
        assertThat(evaluate(Functions.fit(Math::atan, new Interval(0, 11), 1e-7), x))
                .isCloseTo(Math.atan(x), within(2e-6));
    }

    @Test
    void theExponentialStaysWithinRange() {
        assertThat(evaluate(Expr::exp, -1e9)).isZero();
        assertThat(evaluate(Expr::exp, 1e9)).isEqualTo(0x1p80);
    }

    @Test
    void fusingAndFoldingKeepAFormulasValue() {
        UnaryOperator<Expr> formula = x -> x.mulAdd(2, 3)
                .sub(x.square().mul(-4))
                .add(x.sub(1))
                .mul(x.neg())
                .add(5)
                .div(x.add(7));
        double expected = ((2 * 0.5 + 3 + 4 * 0.25 + 0.5 - 1) * -0.5 + 5) / 7.5;

        assertThat(evaluate(formula, 0.5)).isCloseTo(expected, within(1e-7));
        assertThat(formula.apply(Expr.of(0.5)).constant()).isCloseTo(expected, within(1e-15));
    }

    /** There are more states than lanes, and each takes its own number of steps. */
    @Test
    void variablesChangeAtOnceAndEachStateRunsToItsOwnEnd() {
        LaneState state = new LaneState();
        Expr left = state.variable();
        Expr before = state.variable();
        Expr last = state.variable();
        state.set(left, left.sub(1));
        state.set(before, last);
        state.set(last, before.add(last));
        float[] states = new float[3 * 2000];
        for (int i = 0; i < 2000; i++) {
            states[3 * i] = i % 13;
            states[3 * i + 2] = 1;
        }
        machine(state.compile(left)).run(states, 2000, Progress.NONE);

        int[] fibonacci = {0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144};
        for (int i = 0; i < 2000; i++) {
            assertThat(states[3 * i + 1]).isEqualTo(fibonacci[i % 13]);
        }
    }
}
