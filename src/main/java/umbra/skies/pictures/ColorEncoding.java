package umbra.skies.pictures;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import umbra.engine.color.Srgb;
import umbra.engine.color.Texels;

/**
 * A colour space that is given by numbers, not by an ICC profile.
 *
 * @param toLinear from a signal of 0 to 1, with 1 as diffuse white
 * @param toSrgb the matrix from its primaries to sRGB's, row by row
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ColorEncoding(DoubleUnaryOperator toLinear, double[] toSrgb, Texels texels) {
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private static final double[] SMPTE_170M = {0.9395, 0.0502, 0.0103, 0.0178, 0.9658, 0.0164, -0.0016, -0.0044, 1.006
    };

    /** By the code points of ITU-T H.273: BT.709, unspecified, the three of standard video, BT.2020 and Display P3. */
    private static final Map<Integer, double[]> PRIMARIES = Map.of(
            1, IDENTITY,
            2, IDENTITY,
            5, new double[] {1.044, -0.044, 0, 0, 1, 0, 0, 0.0118, 0.9882},
            6, SMPTE_170M,
            7, SMPTE_170M,
            9, new double[] {1.6605, -0.5876, -0.0729, -0.1245, 1.1329, -0.0084, -0.0181, -0.1006, 1.1187},
            12, new double[] {1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0982});

    private static final int PQ = 16;
    private static final int HLG = 18;

    /** For samples that are this power of the light. Null for 1/2.2, which commonly stands for sRGB. */
    static @Nullable ColorEncoding ofGamma(double gamma) {
        return gamma <= 0 || Math.abs(gamma - 1 / 2.2) < 0.01
                ? null
                : new ColorEncoding(signal -> StrictMath.pow(signal, 1 / gamma), IDENTITY, Texels.SRGB);
    }

    /** Sets the encoding from coding-independent code points (ITU-T H.273), or says that they are unsupported. */
    static void applyCicp(Tags tags, int primaries, int transfer, boolean fullRange) {
        DoubleUnaryOperator curve = switch (transfer) {
            // Viewers show the curves of SDR video as sRGB.
            case 1, 2, 6, 7, 13, 14, 15 -> Srgb::decode;
            case 4 -> signal -> StrictMath.pow(signal, 2.2);
            case 5 -> signal -> StrictMath.pow(signal, 2.8);
            case 8 -> signal -> signal;
            case PQ -> ColorEncoding::pq;
            case HLG -> signal -> hlg(signal) / hlg(0.75);
            default -> null;
        };
        double[] matrix = PRIMARIES.get(primaries);
        if (curve == null || matrix == null) {
            tags.unsupported = "the CICP colour primaries " + primaries + " with the transfer function " + transfer;
            return;
        }
        tags.encoding = new ColorEncoding(
                fullRange ? curve : curve.compose(signal -> Math.max(0, Math.min((255 * signal - 16) / 219, 1))),
                matrix,
                transfer == PQ || transfer == HLG ? Texels.RGBE : Texels.SRGB);
    }

    /** ITU-R BT.2100, Table 4, over the reference white of BT.2408, 203 cd/m². */
    private static double pq(double signal) {
        double power = StrictMath.pow(signal, 1 / 78.84375);
        double ratio = Math.max(power - 0.8359375, 0) / (18.8515625 - 18.6875 * power);
        return 10_000.0 / 203 * StrictMath.pow(ratio, 1 / 0.1593017578125);
    }

    /** The scene's light, by ITU-R BT.2100, Table 5. */
    private static double hlg(double signal) {
        return signal <= 0.5
                ? signal * signal / 3
                : (StrictMath.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    }
}
