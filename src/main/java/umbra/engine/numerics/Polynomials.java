package umbra.engine.numerics;

/** Arithmetic on a polynomial's coefficients, lowest power first. */
public final class Polynomials {

    private Polynomials() {}

    public static double value(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }

    /** The sum of the terms' sizes, which is what the value's rounding error scales with. */
    public static double size(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * Math.abs(x) + Math.abs(coefficients[i]);
        }
        return sum;
    }

    public static double[] derivative(double[] coefficients) {
        double[] result = new double[Math.max(1, coefficients.length - 1)];
        for (int i = 1; i < coefficients.length; i++) {
            result[i - 1] = i * coefficients[i];
        }
        return result;
    }

    /** The same polynomial in powers of x − centre. */
    public static double[] around(double[] coefficients, double centre) {
        double[] result = coefficients.clone();
        for (int done = 0; done < result.length - 1; done++) {
            for (int i = result.length - 2; i >= done; i--) {
                result[i] += centre * result[i + 1];
            }
        }
        return result;
    }

    /** P(x)/(x − root), exact to rounding for x at or above the root. */
    static double[] withoutRootBelow(double[] coefficients, double root) {
        double[] result = new double[coefficients.length - 1];
        double carry = 0;
        for (int i = result.length - 1; i >= 0; i--) {
            carry = coefficients[i + 1] + root * carry;
            result[i] = carry;
        }
        return result;
    }

    /** P(x)/(root − x), exact to rounding for x at or below the root, which must not be 0. */
    static double[] withoutRootAbove(double[] coefficients, double root) {
        double[] result = new double[coefficients.length - 1];
        double carry = 0;
        for (int i = 0; i < result.length; i++) {
            carry = (coefficients[i] + carry) / root;
            result[i] = carry;
        }
        return result;
    }
}
