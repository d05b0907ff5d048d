package umbra.engine.formula;

/** What an {@link Expr} does with its operands a to e, and with its two numbers k and m. */
public enum Op {
    /** m. */
    CONSTANT,
    /** A part of a lane's state. */
    VARIABLE,
    /** k a + m. */
    SCALE,
    /** k a + b. */
    SUM,
    /** k a b + m. */
    PRODUCT,
    /** k a b + c. */
    PRODUCT_SUM,
    /** k a b + m c d. Only the compiler makes this and the next, each from two of the above. */
    TWO_PRODUCTS,
    /** k a b + m c d + e. */
    TWO_PRODUCTS_SUM,
    /** (k a + m) / b. */
    QUOTIENT,
    /** k / a. */
    RECIPROCAL,
    /** a if it is greater than b, else b. So a NaN in a gives way to b. */
    MAX,
    /** a if it is less than b, else b. */
    MIN,
    /** b if a is positive, else c. */
    SELECT,
    ABS,
    SQRT,
    /** The nearest integer, for an a of less than 2²². */
    ROUND,
    /** 2^(k a + m). It is 0 below 2⁻¹⁰⁰ and at most 2⁸⁰, so that sums of it stay within a float's range. */
    EXP2,
    /** The natural logarithm of a positive a. */
    LOG;

    public static final float MIN_EXPONENT = -100;
    public static final float MAX_EXPONENT = 80;
}
