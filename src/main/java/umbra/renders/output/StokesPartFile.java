package umbra.renders.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.render.Layer;
import umbra.engine.stokes.StokesImage;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.renders.request.RenderPlan;

/** The file in which a part of an observation hands over its rows. The picture waits until all have been measured. */
public final class StokesPartFile {
    private static final ResultFile ROWS = new ResultFile("stokes-rows", "application/octet-stream");

    private final StokesImage whole;

    /** For joining the parts of this observation. */
    public StokesPartFile(RenderPlan plan) {
        ImageSettings image = plan.scene().image();
        whole = new StokesImage(
                image.width(),
                image.height(),
                requireNonNull(plan.scene().observation()).parameters(),
                plan.outputs().layers().contains(Layer.OPTICAL_DEPTH));
    }

    public static void write(StokesImage rows, JobContext context) throws IOException {
        try (OutputStream out = context.create(ROWS)) {
            rows.write(out);
        }
    }

    public void add(FinishedPart<?> finished, Part bands) throws IOException {
        int top = bands.first() * Tile.HEIGHT;
        try (InputStream in = finished.open(ROWS)) {
            whole.read(in, top, Math.min(bands.end() * Tile.HEIGHT, whole.rows()) - top);
        }
    }

    public StokesImage whole() {
        return whole;
    }
}
