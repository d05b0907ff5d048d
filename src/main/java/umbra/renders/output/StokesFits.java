package umbra.renders.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.ImageSettings;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;
import umbra.formats.data.Fits;
import umbra.formats.data.FitsHeader;
import umbra.formats.data.SpooledArray;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.renders.request.ObservationRequest;
import umbra.renders.request.RenderPlan;

/** Writes an observation's image.fits, as eht-imaging and CASA read it: I first, and Q, U and V in extensions. */
public final class StokesFits {
    public static final ResultFile FILE = new ResultFile("image.fits", "application/fits");

    private static final List<String> PARAMETERS = List.of("I", "Q", "U", "V");

    private final RenderPlan plan;
    private final Observation observation;
    private final ObservationRequest request;
    private final JobContext context;

    StokesFits(RenderPlan plan, JobContext context) {
        this.plan = plan;
        this.context = context;
        observation = requireNonNull(plan.scene().observation());
        request = requireNonNull(plan.request().observation());
    }

    /** @param json the render's request */
    void write(StokesImage image, String json) throws IOException {
        try (OutputStream out = context.create(FILE)) {
            Fits fits = new Fits(
                    out,
                    spool(image, StokesSamples.I),
                    header(StokesSamples.I).with(new LayersFits(plan).sceneAndRequest(json)));
            for (int parameter = StokesSamples.Q; parameter < observation.parameters(); parameter++) {
                fits.addImage(spool(image, parameter), header(parameter));
            }
        }
    }

    private SpooledArray spool(StokesImage image, int parameter) throws IOException {
        Path file = context.scratch().resolve("stokes-plane");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            image.write(parameter, out);
        }
        return new SpooledArray(PARAMETERS.get(parameter), image.rows(), image.width(), false, file);
    }

    private FitsHeader header(int parameter) {
        ObservationRequest.Source source = requireNonNull(request.source());
        ImageSettings image = plan.scene().image();
        double step = Math.toDegrees(observation.pixelAngle(plan.scene().camera(), image));
        Double beam = observation.beam() > 0 ? Math.toDegrees(observation.beam()) : null;
        return new FitsHeader()
                .name("OBJECT", requireNonNull(source.name()))
                .text("STOKES", PARAMETERS.get(parameter), "by the IAU's convention")
                .text("BUNIT", "JY/PIXEL", "")
                .with(axis(1, "RA---SIN", image.width(), source.ra(), -step))
                .with(axis(2, "DEC--SIN", image.height(), source.dec(), step))
                .number("LONPOLE", 180.0, "north is up")
                .text("RADESYS", "FK5", "")
                .number("EQUINOX", 2000.0, "")
                .number("OBSRA", source.ra(), "[deg]")
                .number("OBSDEC", source.dec(), "[deg]")
                .number("FREQ", observation.frequency(), "[Hz]")
                .number("MJD", source.mjd(), "[d]")
                .number("DSOURCE", request.distance(), "[pc] from the telescope to the hole")
                .number("BMAJ", beam, "[deg] the beam's full width at half height")
                .number("BMIN", beam, "[deg]")
                .number("BPA", beam == null ? null : 0.0, "[deg]")
                .text("TELESCOP", "VLBI", "");
    }

    private static FitsHeader axis(int number, String type, int pixels, @Nullable Double centre, double step) {
        return new FitsHeader()
                .text("CTYPE" + number, type, "")
                .text("CUNIT" + number, "deg", "")
                .number("CRPIX" + number, (pixels + 1) / 2.0, "the picture's centre")
                .number("CRVAL" + number, centre, "")
                .number("CDELT" + number, step, "");
    }
}
