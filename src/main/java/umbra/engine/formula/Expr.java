package umbra.engine.formula;

import java.util.List;

/**
 * A number in each lane, as a node of an expression graph. Its methods compute nothing: they describe a formula, which
 * a {@link Program} later runs in single precision. On the way they fuse products with sums, and fold constants in
 * double precision. So a term in Λ costs nothing where Λ is 0, and a formula of constants alone is simply evaluated.
 */
public final class Expr {

    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);

    private static final double LOG2_E = 1 / StrictMath.log(2);

    final Op op;
    final double k;
    final double m;
    final List<Expr> operands;

    private Expr(Op op, double k, double m, Expr... operands) {
        this.op = op;
        this.k = k;
        this.m = m;
        this.operands = List.of(operands);
    }

    public static Expr of(double constant) {
        return new Expr(Op.CONSTANT, 0, constant);
    }

    static Expr variable(int index) {
        return new Expr(Op.VARIABLE, index, 0);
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

    public Expr add(double term) {
        return mulAdd(1, term);
    }

    public Expr sub(double term) {
        return mulAdd(1, -term);
    }

    public Expr mul(double factor) {
        return mulAdd(factor, 0);
    }

    public Expr neg() {
        return mul(-1);
    }

    /** factor × this + term. */
    public Expr mulAdd(double factor, double term) {
        if (factor == 0 || isConstant()) {
            return of(factor == 0 ? term : factor * m + term);
        }
        if (factor == 1 && term == 0) {
            return this;
        }
        return switch (op) {
            case SCALE -> first().mulAdd(factor * k, factor * m + term);
            case PRODUCT -> new Expr(Op.PRODUCT, factor * k, factor * m + term, first(), second());
            default -> new Expr(Op.SCALE, factor, term, this);
        };
    }

    public Expr add(Expr other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.add(m) : add(other.m);
        }
        if (other.isPlain(Op.PRODUCT)) {
            return new Expr(Op.PRODUCT_SUM, other.k, 0, other.first(), other.second(), this);
        }
        if (isPlain(Op.PRODUCT)) {
            return other.add(this);
        }
        // Constant terms move outwards and add up in doubles: those of logarithms in cgs are large, and cancel.
        if (other.op == Op.SCALE) {
            boolean shifted = op == Op.SCALE;
            Expr rest = shifted ? first().mul(k) : this;
            return new Expr(Op.SUM, other.k, 0, other.first(), rest).add(other.m + (shifted ? m : 0));
        }
        return op == Op.SCALE ? other.add(this) : new Expr(Op.SUM, 1, 0, this, other);
    }

    public Expr sub(Expr other) {
        return add(other.neg());
    }

    public Expr mul(Expr other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.mul(m) : mul(other.m);
        }
        if (isPlain(Op.SCALE)) {
            return first().mul(other).mul(k);
        }
        return other.isPlain(Op.SCALE) ? other.mul(this) : new Expr(Op.PRODUCT, 1, 0, this, other);
    }

    public Expr square() {
        return mul(this);
    }

    public Expr div(Expr divisor) {
        if (divisor.isConstant()) {
            return mul(1 / divisor.m);
        }
        if (isConstant()) {
            return m == 0 ? ZERO : new Expr(Op.RECIPROCAL, m, 0, divisor);
        }
        return op == Op.SCALE
                ? new Expr(Op.QUOTIENT, k, m, first(), divisor)
                : new Expr(Op.QUOTIENT, 1, 0, this, divisor);
    }

    public Expr reciprocal() {
        return ONE.div(this);
    }

    /** The greater of the two. If this one is NaN, it is the other. */
    public Expr max(Expr other) {
        if (isConstant() && other.isConstant()) {
            return m > other.m ? this : other;
        }
        return new Expr(Op.MAX, 0, 0, this, other);
    }

    public Expr max(double floor) {
        return max(of(floor));
    }

    /** The lesser of the two. If this one is NaN, it is the other. */
    public Expr min(Expr other) {
        if (isConstant() && other.isConstant()) {
            return m < other.m ? this : other;
        }
        return new Expr(Op.MIN, 0, 0, this, other);
    }

    public Expr min(double ceiling) {
        return min(of(ceiling));
    }

    /** A lane cannot branch, so a condition is a number: true where it is positive. Both sides are computed. */
    public Expr ifPositive(Expr then, Expr otherwise) {
        if (isConstant()) {
            return m > 0 ? then : otherwise;
        }
        return new Expr(Op.SELECT, 0, 0, this, then, otherwise);
    }

    public Expr ifPositive(double then, double otherwise) {
        return ifPositive(of(then), of(otherwise));
    }

    public Expr abs() {
        return isConstant() ? of(Math.abs(m)) : new Expr(Op.ABS, 0, 0, this);
    }

    public Expr sqrt() {
        return isConstant() ? of(Math.sqrt(m)) : new Expr(Op.SQRT, 0, 0, this);
    }

    /** The nearest integer, within the range of {@link Op#ROUND}. */
    public Expr round() {
        return isConstant() ? of(Math.rint(m)) : new Expr(Op.ROUND, 0, 0, this);
    }

    /** The natural exponential, within the range of {@link Op#EXP2}. */
    public Expr exp() {
        if (isConstant()) {
            return of(StrictMath.exp(m));
        }
        return op == Op.SCALE ? new Expr(Op.EXP2, k * LOG2_E, m * LOG2_E, first()) : new Expr(Op.EXP2, LOG2_E, 0, this);
    }

    public Expr log() {
        return isConstant() ? of(StrictMath.log(m)) : new Expr(Op.LOG, 0, 0, this);
    }

    private boolean isConstant() {
        return op == Op.CONSTANT;
    }

    private boolean isPlain(Op kind) {
        return op == kind && m == 0;
    }

    private Expr first() {
        return operands.get(0);
    }

    private Expr second() {
        return operands.get(1);
    }
}
