package umbra.skies.pictures;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Colour spaces that are given by the CIE x and y of their red, green, blue and white (SMPTE RP 177). */
final class Chromaticities {
    static final double[] REC_709 = {0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329};

    /** From XYZ to the cone responses in which one white is adapted to another (ICC.1, Annex E). */
    private static final RealMatrix BRADFORD = MatrixUtils.createRealMatrix(
            new double[][] {{0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296}});

    private Chromaticities() {}

    /** The matrix from its linear light to sRGB's, in which its white is white. */
    static double[][] toSrgb(double[] space) {
        return MatrixUtils.inverse(toCones(REC_709)).multiply(toCones(space)).getData();
    }

    /** To responses that are all 1 for its white. */
    private static RealMatrix toCones(double[] space) {
        RealMatrix primaries = MatrixUtils.createRealMatrix(3, 3);
        for (int primary = 0; primary < 3; primary++) {
            primaries.setColumnVector(primary, cones(space, primary).ebeDivide(cones(space, 3)));
        }
        double[] weights = MatrixUtils.inverse(primaries).operate(new double[] {1, 1, 1});
        return primaries.multiply(MatrixUtils.createRealDiagonalMatrix(weights));
    }

    private static RealVector cones(double[] space, int color) {
        double x = space[2 * color];
        double y = space[2 * color + 1];
        return BRADFORD.operate(MatrixUtils.createRealVector(new double[] {x, y, 1 - x - y}));
    }
}
