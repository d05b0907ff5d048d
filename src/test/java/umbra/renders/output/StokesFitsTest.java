package umbra.renders.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.renders.Rendered;
import umbra.renders.ScienceTools;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** image.fits, as fitsverify, astropy and the Python example read it. */
@ExtendWith(UmbraExtension.class)
class StokesFitsTest {
    /** The cards are those that load_im_fits in eht-imaging's ehtim/io/load.py reads, which also turns the rows over. */
    private static final String READER = """
import json, sys
from astropy.io import fits
from astropy.wcs import WCS
with fits.open(sys.argv[1]) as file:
    header = file[0].header
    sky = WCS(header)
    centre, left, top = (sky.pixel_to_world(*at) for at in [(19.5, 14.5), (18.5, 14.5), (19.5, 15.5)])
    print(json.dumps({
        "cards": {key: header[key] for key in "OBJECT OBSRA OBSDEC FREQ MJD BUNIT CTYPE1 CTYPE2".split()},
        "centre": [centre.ra.deg, centre.dec.deg],
        "angles": [centre.position_angle(left).deg, centre.position_angle(top).wrap_at("180d").deg],
        "steps": [centre.separation(each).uas for each in (left, top)],
        "names": [part.name for part in file],
        "data": {part.header["STOKES"]: part.data[::-1].tolist() for part in file}}))
""";

    @Test
    void astronomersProgramsReadIt(Api api, @TempDir Path folder) throws IOException {
        Rendered render = Rendered.of(api, """
{'blackHole': {'spin': 0.9, 'mass': 6.5e9}, 'camera': {'projection': 'bardeen', 'inclination': 60, 'halfWidth': 20},
 'disk': {'atmosphere': 'scattering', 'temperature': {'peak': 1e10}}, 'image': {'width': 40, 'height': 30, 'samples': 1},
 'observation': {'distance': 16.8e6, 'polarization': true, 'beam': 5,
                 'source': {'name': 'Méssier\\u0027s 87\\n$★', 'ra': 187.705931, 'dec': 12.391123}},
 'formats': ['fits', 'npz']}\
""");
        String file = Files.write(folder.resolve("image.fits"), render.file("image.fits"))
                .toString();
        String layers = Files.write(folder.resolve("layers.fits"), render.file("layers.fits"))
                .toString();
        ScienceTools.fitsverify(List.of(file, layers));
        JsonNode read = JsonMapper.shared()
                .readTree(ScienceTools.python(
                        Files.writeString(folder.resolve("read.py"), READER).toString(), List.of(file)));

        assertThat(read.get("cards")).isEqualTo(JsonMapper.shared().readTree("""
{"OBJECT": "Messier's 87?$?", "OBSRA": 187.705931, "OBSDEC": 12.391123, "FREQ": 230e9, "MJD": 57854.0,
 "BUNIT": "JY/PIXEL", "CTYPE1": "RA---SIN", "CTYPE2": "DEC--SIN"}\
"""));
        assertThat(numbers(read.get("centre"))).containsExactly(new double[] {187.705931, 12.391123}, within(1e-12));
        assertThat(numbers(read.get("angles"))).containsExactly(new double[] {90, 0}, within(0.01));
        // A pixel is 1 M wide, and GM/c²D of M87* is 3.819 µas.
        assertThat(numbers(read.get("steps"))).containsExactly(new double[] {3.819, 3.819}, within(1e-3));
        assertThat(read.get("names").valueStream().map(JsonNode::asString)).containsExactly("PRIMARY", "Q", "U", "V");
        read.get("data")
                .forEachEntry((name, rows) -> assertThat(
                                rows.valueStream().map(StokesFitsTest::numbers).toArray(double[][]::new))
                        .isEqualTo(render.layer("stokes" + name)));

        Path plot = folder.resolve("plot.png");
        String printed = ScienceTools.python("examples/observation.py", List.of(file, plot.toString()));
        assertThat(Double.parseDouble(printed.substring(0, printed.indexOf(' '))))
                .isCloseTo(render.job().at("/result/observation/flux").asDouble(), withinPercentage(3));
        assertThat(plot).isNotEmptyFile();
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
