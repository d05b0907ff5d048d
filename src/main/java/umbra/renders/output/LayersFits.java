package umbra.renders.output;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import umbra.engine.camera.Camera;
import umbra.engine.render.Layer;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.formats.data.Fits;
import umbra.formats.data.FitsHeader;
import umbra.formats.data.SpooledArray;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.camera.CameraRequest;
import umbra.renders.request.disk.DiskRequest;
import umbra.spacetimes.BlackHole;
import umbra.web.validation.Words;

/** Writes layers.fits. Every header repeats the scene, so that an extension can be saved alone. */
final class LayersFits {
    static final String GEOMETRIC_LENGTH = "GM/c**2";

    private final RenderPlan plan;
    private final String length;
    private final String time;

    LayersFits(RenderPlan plan) {
        this.plan = plan;
        boolean geometric = plan.outputs().units().isGeometric();
        length = geometric ? GEOMETRIC_LENGTH : "m";
        time = geometric ? "GM/c**3" : "s";
    }

    /** @param request as JSON */
    void write(Map<Layer, SpooledArray> arrays, String request, OutputStream out) throws IOException {
        FitsHeader scene = scene();
        Fits fits = new Fits(out, sceneAndRequest(request));
        FitsHeader axes = WorldCoordinates.of(plan);
        for (Map.Entry<Layer, SpooledArray> array : arrays.entrySet()) {
            fits.addImage(array.getValue(), meaning(array.getKey()).with(axes).with(scene));
        }
    }

    /** The cards of a primary header. */
    FitsHeader sceneAndRequest(String request) {
        return scene().comment("REQUEST is the JSON that makes this file again.")
                .json("REQUEST", request);
    }

    private FitsHeader scene() {
        return new FitsHeader()
                .text("CREATOR", "Umbra", "")
                .with(hole())
                .with(camera())
                .with(disk());
    }

    private FitsHeader meaning(Layer layer) {
        return switch (layer) {
            case FATE -> fates();
            case ORDER -> quantity("", "equator crossings before the end");
            case RADIUS -> quantity(length, "r where the ray ended");
            case THETA -> quantity("rad", "theta where the ray ended");
            case PHI -> quantity("rad", "phi where the ray ended");
            case REDSHIFT -> quantity("", "g = frequency at the camera / as emitted");
            case TEMPERATURE -> quantity("K", "of the disk, as emitted");
            case SKY_REDSHIFT -> quantity("", "g = frequency at the camera / on the sky");
            case DELAY -> quantity(time, "coordinate time from the disk to the camera");
            case EMISSION_COSINE -> quantity("", "cosine of the ray to the normal, in the gas");
            case STOKES_I, STOKES_Q, STOKES_U, STOKES_V -> quantity("Jy/pixel", "flux in the pixel");
            case OPTICAL_DEPTH -> quantity("", "of the plasma along the ray");
        };
    }

    private static FitsHeader fates() {
        FitsHeader header = quantity("", "how the ray ended");
        for (Fate fate : Fate.values()) {
            header.text("FATE" + fate.code(), Words.of(fate), "");
        }
        return header;
    }

    private static FitsHeader quantity(String unit, String meaning) {
        return new FitsHeader().text("BUNIT", unit, meaning);
    }

    private FitsHeader hole() {
        BlackHole hole = requireNonNull(plan.request().blackHole());
        Units si = Units.si(hole.solarMasses());
        return new FitsHeader()
                .text("UNITS", Words.of(requireNonNull(plan.request().units())), "")
                .number("SPIN", hole.spin(), "a / M")
                .number("CHARGE", hole.charge(), "Q / M")
                .number("LAMBDA", hole.cosmologicalConstant(), "[(" + length + ")**-2] cosmological constant")
                .number("MASS", hole.mass(), "[solMass]")
                .number("R_G", si.length(), "[m] GM/c**2")
                .number("T_G", si.time(), "[s] GM/c**3")
                .flag("LENSING", plan.scene().lensing(), "");
    }

    private FitsHeader camera() {
        CameraRequest given = requireNonNull(plan.request().camera());
        CameraRequest.Projection projection = requireNonNull(given.projection());
        Camera camera = plan.scene().camera();
        double distance = camera.distance() * plan.outputs().units().length();
        boolean ingoing = plan.scene().geometry().observer().isIngoing();
        boolean hasFov = !camera.isAtInfinity() && projection != CameraRequest.Projection.EQUIRECTANGULAR;
        return new FitsHeader()
                .text("CAMERA", Words.of(projection), "projection")
                .number(
                        "DISTANCE",
                        camera.isAtInfinity() ? null : requireNonNullElse(given.distance(), distance),
                        "[" + length + "]")
                .number("INCLIN", camera.inclination(), "[deg] from the spin axis")
                .number("AZIMUTH", camera.azimuth(), ingoing ? "[deg] ingoing" : "[deg]")
                .number("FOV", hasFov ? given.fov() : null, "[deg]")
                .number("YAW", camera.yaw(), "[deg]")
                .number("PITCH", camera.pitch(), "[deg]")
                .number("ROLL", camera.roll(), "[deg]")
                .with(motion(given));
    }

    private FitsHeader motion(CameraRequest given) {
        FitsHeader header = new FitsHeader();
        if (given.ride() != null) {
            return header.number("T_START", plan.request().time(), "[" + time + "] coordinate time at the ride's start")
                    .number("TAU", given.ride().properTime(), "[" + time + "] proper time since then");
        }
        if (given.velocity() != null) {
            header.number("V_R", given.velocity().r(), "v / c, outwards")
                    .number("V_THETA", given.velocity().theta(), "v / c, southwards")
                    .number("V_PHI", given.velocity().phi(), "v / c, eastwards");
        }
        return header.number("T_CAMERA", plan.request().time(), "[" + time + "] coordinate time");
    }

    private FitsHeader disk() {
        boolean present = plan.scene().disk() != null;
        FitsHeader header = new FitsHeader().flag("DISK", present, "");
        if (!present) {
            return header;
        }
        DiskRequest given = requireNonNull(plan.request().disk());
        return header.number("R_IN", given.innerRadius(), "[" + length + "] the disk's inner radius")
                .number("R_OUT", given.outerRadius(), "[" + length + "] its outer radius");
    }
}
