package umbra.engine.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelFormatTest {

    /** The codes are by IEC 61966-2-1 and IEEE 754. Light of 0.21404114 has the level 0.5, and a little more rounds up. */
    @ParameterizedTest
    @CsvSource({
        "RGB8,      0.215,   0,       9,     0.5,  8000ff",
        "RGBA8,     0.05375, 0,       0.25,  0.25, 8000ff40",
        "RGBA8,     0.5,     0.1075,  0,     0.25, ff800040",
        "RGBA8,     0.5,     0.5,     0.5,   0,    00000000",
        "RGB16,     0.5,     0.001,   9,     0.5,  bc40034fffff",
        "RGBA16,    0.125,   0.00025, 0.25,  0.25, bc40034fffff4000",
        "RGBA_HALF, 1,       0.33333, 1e9,   0.5,  003c5535ff7b0038",
        "RGBA_HALF, 6e-8,    -1,      6.1035e-5, 0, 0100000000040000",
        "RGBA_HALF, 1.9999,  1.0004,  1.0006, 1,   0040003c013c003c"
    })
    void premultipliedLightIsEncoded(PixelFormat format, float red, float green, float blue, float alpha, String hex) {
        byte[] bytes = new byte[1 + format.bytesPerPixel()];
        format.encode(new float[][] {{0, red}, {0, green}, {0, blue}, {0, alpha}}, 1, 1, bytes, 1);
        assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("00" + hex);
    }
}
