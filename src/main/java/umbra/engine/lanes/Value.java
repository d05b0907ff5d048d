package umbra.engine.lanes;

import java.util.List;

/**
 * A number in each lane, as a node of an expression graph. Its methods compute nothing: they describe a formula, which
 * a {@link Program} later runs in single precision. On the way they fuse products with sums, and fold constants in
 * double precision. So a term in Λ costs nothing where Λ is 0, and a formula of constants alone is simply evaluated.
 */
public final class Value {

    public static final Value ZERO = of(0);
    public static final Value ONE = of(1);

    private static final double LOG2_E = 1 / StrictMath.log(2);

    final Op op;
    final double k;
    final double m;
    final List<Value> operands;

    private Value(Op op, double k, double m, Value... operands) {
        this.op = op;
        this.k = k;
        this.m = m;
        this.operands = List.of(operands);
    }

    public static Value of(double constant) {
        return new Value(Op.CONSTANT, 0, constant);
    }

    static Value variable(int index) {
        return new Value(Op.VARIABLE, index, 0);
    }

    /** The number that a formula of constants comes to. */
    public double constant() {
        if (!isConstant()) {
            throw new IllegalStateException("this value depends on a variable");
        }
        return m;
    }

    /** A variable's place in a lane's state. */
    public int index() {
        if (op != Op.VARIABLE) {
            throw new IllegalStateException("this value is no variable");
        }
        return (int) k;
    }

    public Value add(double term) {
        return mulAdd(1, term);
    }

    public Value sub(double term) {
        return mulAdd(1, -term);
    }

    public Value mul(double factor) {
        return mulAdd(factor, 0);
    }

    public Value neg() {
        return mul(-1);
    }

    /** factor × this + term. */
    public Value mulAdd(double factor, double term) {
        if (factor == 0 || isConstant()) {
            return of(factor == 0 ? term : factor * m + term);
        }
        if (factor == 1 && term == 0) {
            return this;
        }
        return switch (op) {
            case SCALE -> first().mulAdd(factor * k, factor * m + term);
            case PRODUCT -> new Value(Op.PRODUCT, factor * k, factor * m + term, first(), second());
            default -> new Value(Op.SCALE, factor, term, this);
        };
    }

    public Value add(Value other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.add(m) : add(other.m);
        }
        if (other.isPlain(Op.PRODUCT)) {
            return new Value(Op.PRODUCT_SUM, other.k, 0, other.first(), other.second(), this);
        }
        if (isPlain(Op.PRODUCT)) {
            return other.add(this);
        }
        // Constant terms move outwards and add up in doubles: those of logarithms in cgs are large, and cancel.
        if (other.op == Op.SCALE) {
            boolean shifted = op == Op.SCALE;
            Value rest = shifted ? first().mul(k) : this;
            return new Value(Op.SUM, other.k, 0, other.first(), rest).add(other.m + (shifted ? m : 0));
        }
        return op == Op.SCALE ? other.add(this) : new Value(Op.SUM, 1, 0, this, other);
    }

    public Value sub(Value other) {
        return add(other.neg());
    }

    public Value mul(Value other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.mul(m) : mul(other.m);
        }
        if (isPlain(Op.SCALE)) {
            return first().mul(other).mul(k);
        }
        return other.isPlain(Op.SCALE) ? other.mul(this) : new Value(Op.PRODUCT, 1, 0, this, other);
    }

    public Value square() {
        return mul(this);
    }

    public Value div(Value divisor) {
        if (divisor.isConstant()) {
            return mul(1 / divisor.m);
        }
        if (isConstant()) {
            return m == 0 ? ZERO : new Value(Op.RECIPROCAL, m, 0, divisor);
        }
        return op == Op.SCALE
                ? new Value(Op.QUOTIENT, k, m, first(), divisor)
                : new Value(Op.QUOTIENT, 1, 0, this, divisor);
    }

    public Value reciprocal() {
        return ONE.div(this);
    }

    /** The greater of the two. If this one is NaN, it is the other. */
    public Value max(Value other) {
        if (isConstant() && other.isConstant()) {
            return m > other.m ? this : other;
        }
        return new Value(Op.MAX, 0, 0, this, other);
    }

    public Value max(double floor) {
        return max(of(floor));
    }

    /** The lesser of the two. If this one is NaN, it is the other. */
    public Value min(Value other) {
        if (isConstant() && other.isConstant()) {
            return m < other.m ? this : other;
        }
        return new Value(Op.MIN, 0, 0, this, other);
    }

    public Value min(double ceiling) {
        return min(of(ceiling));
    }

    /** A lane cannot branch, so a condition is a number: true where it is positive. Both sides are computed. */
    public Value ifPositive(Value then, Value otherwise) {
        if (isConstant()) {
            return m > 0 ? then : otherwise;
        }
        return new Value(Op.SELECT, 0, 0, this, then, otherwise);
    }

    public Value ifPositive(double then, double otherwise) {
        return ifPositive(of(then), of(otherwise));
    }

    public Value abs() {
        return isConstant() ? of(Math.abs(m)) : new Value(Op.ABS, 0, 0, this);
    }

    public Value sqrt() {
        return isConstant() ? of(Math.sqrt(m)) : new Value(Op.SQRT, 0, 0, this);
    }

    /** The nearest integer, within the range of {@link Op#ROUND}. */
    public Value round() {
        return isConstant() ? of(Math.rint(m)) : new Value(Op.ROUND, 0, 0, this);
    }

    /** The natural exponential, within the range of {@link Op#EXP2}. */
    public Value exp() {
        if (isConstant()) {
            return of(StrictMath.exp(m));
        }
        return op == Op.SCALE
                ? new Value(Op.EXP2, k * LOG2_E, m * LOG2_E, first())
                : new Value(Op.EXP2, LOG2_E, 0, this);
    }

    public Value log() {
        return isConstant() ? of(StrictMath.log(m)) : new Value(Op.LOG, 0, 0, this);
    }

    private boolean isConstant() {
        return op == Op.CONSTANT;
    }

    private boolean isPlain(Op kind) {
        return op == kind && m == 0;
    }

    private Value first() {
        return operands.get(0);
    }

    private Value second() {
        return operands.get(1);
    }
}
