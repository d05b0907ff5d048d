package umbra.engine.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.color.Rgb;
import umbra.engine.color.Texels;

class TextureFilterTest {
    private static final int SIDE = 250;

    private static TextureFilter filter(IntBinaryOperator isWhite) {
        int[][] rows = new int[SIDE][SIDE];
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int light = isWhite.applyAsInt(x, y);
                rows[y][x] = Texels.SRGB.pack(light, light, light);
            }
        }
        return new TextureFilter(new Texture(rows, Texels.SRGB, PanoramaCrop.WHOLE), TextureFilter.Sides.REPEATED, 0);
    }

    @Test
    void aLongThinFootprintBlursAlongItselfAndNotAcross() {
        TextureFilter diagonals = filter((x, y) -> Math.floorMod(x - y + 4, 16) < 8 ? 1 : 0);
        Rgb light = new Rgb();
        diagonals.shade(100.5, 100.5, 11, 10, 10, 11, 1, light);
        assertThat(light.green).isGreaterThan(0.97);
        diagonals.shade(100.5, 100.5, 16.5, -15.5, 15.5, -16.5, 1, light);
        assertThat(light.green).isCloseTo(0.5, within(0.08));
    }

    /** A star that gained or lost light as the pixels moved over it would twinkle. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1, 1.5, 2, 2.9, 3.1, 5, 11})
    void aPointKeepsItsLightWhereverThePixelsFall(double size) {
        TextureFilter star = filter((x, y) -> x == 125 && y == 125 ? 1 : 0);
        Rgb light = new Rgb();
        for (double shift = 0; shift < 1; shift += 0.13) {
            double total = 0;
            for (int i = 0; i < 17 * 17; i++) {
                int row = i / 17;
                star.shade(125 + (i % 17 - 8 + shift) * size, 125 + (row - 8 + 0.3) * size, size, 0, 0, size, 1, light);
                total += light.green * size * size;
            }
            assertThat(total).isCloseTo(1, within(0.2));
        }
    }
}
