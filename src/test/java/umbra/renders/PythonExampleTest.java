package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class PythonExampleTest {

    @Test
    void itPlotsADiskThatIsBlueOnTheLeftAndRedOnTheRight(Api api, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("plot.png");
        String printed =
                ScienceTools.python("examples/redshift.py", List.of("http://127.0.0.1:" + api.port(), file.toString()));

        assertThat(printed).matches("g runs from 0\\.\\d+ to 1\\.\\d+; see .*\n");
        BufferedImage plot = ImageIO.read(file.toFile());
        Color left = new Color(plot.getRGB(plot.getWidth() * 3 / 10, plot.getHeight() / 2));
        Color right = new Color(plot.getRGB(plot.getWidth() * 6 / 10, plot.getHeight() / 2));
        assertThat(left.getBlue()).isGreaterThan(left.getRed() + 20);
        assertThat(right.getRed()).isGreaterThan(right.getBlue() + 20);
    }
}
