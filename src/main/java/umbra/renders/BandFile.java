package umbra.renders;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import umbra.engine.render.Band;
import umbra.engine.render.Layer;
import umbra.jobs.ResultFile;

/** The file in which a part of a render hands over its bands as they are: for each, its pixels and then its layers. */
final class BandFile {

    static final ResultFile FILE = new ResultFile("bands", "application/octet-stream");

    private BandFile() {}

    static void write(RenderPlan plan, Band band, OutputStream out) {
        try {
            for (byte[] array : arrays(plan, band)) {
                out.write(array);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the next band, which is the picture's band of this index. */
    static Band read(RenderPlan plan, int index, InputStream in) throws IOException {
        Band band = Band.blank(plan.scene().film(), plan.outputs(), index);
        for (byte[] array : arrays(plan, band)) {
            new DataInputStream(in).readFully(array);
        }
        return band;
    }

    private static List<byte[]> arrays(RenderPlan plan, Band band) {
        List<byte[]> arrays = new ArrayList<>();
        arrays.add(band.rgb());
        for (Layer layer : plan.outputs().layers().stream().sorted().toList()) {
            arrays.add(band.layer(layer));
        }
        return arrays;
    }
}
