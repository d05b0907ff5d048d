package umbra.renders.output;

import umbra.engine.camera.Attitude;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.formats.data.FitsHeader;
import umbra.renders.products.ScreenUnit;
import umbra.renders.request.RenderPlan;

/**
 * The FITS cards that say where each pixel looks, after Calabretta and Greisen 2002. A camera's sky has longitude to the
 * right and latitude upwards, with the hole at (0, 0) however the camera is turned. Bardeen's screen has α and β.
 */
final class WorldCoordinates {
    private final Camera camera;
    private final ImageSettings image;
    private final ScreenUnit unit;
    private final double columnStep;
    private final double rowStep;
    private final FitsHeader header = new FitsHeader();

    private WorldCoordinates(RenderPlan plan) {
        camera = plan.scene().camera();
        image = plan.scene().image();
        unit = ScreenUnit.of(plan);
        columnStep = camera.projection().columnStep(image.width(), image.height());
        rowStep = camera.projection().rowStep(image.width(), image.height());
    }

    static FitsHeader of(RenderPlan plan) {
        WorldCoordinates axes = new WorldCoordinates(plan);
        if (axes.camera.projection() instanceof Projection.Bardeen screen) {
            axes.addImpactParameters(screen, plan.outputs().units().isGeometric());
        } else {
            axes.addSky();
            axes.addScreen();
        }
        return axes.header;
    }

    private void addImpactParameters(Projection.Bardeen screen, boolean geometric) {
        // FITS has no unit for M, and would take that letter for metres, as it would a plain BETA for a velocity.
        String name = geometric ? "" : "m";
        String remark = geometric ? "in " + LayersFits.GEOMETRIC_LENGTH : "";
        header.integer("WCSAXES", 2, "").text("WCSNAME", "Bardeen", "impact parameters at infinity");
        addAxis(1, "", "IP_ALPHA", name, screen.alpha() * unit.scale(), columnStep * unit.scale(), remark);
        addAxis(2, "", "IP_BETA", name, screen.beta() * unit.scale(), rowStep * unit.scale(), remark);
        addRoll(camera.roll());
    }

    private void addSky() {
        double yaw = camera.yaw() % 360;
        double pitch = Math.IEEEremainder(camera.pitch(), 360);
        double roll = camera.roll() % 360;
        if (Math.abs(pitch) > 90) {
            // The same attitude, reached without going over the pole.
            pitch = Math.copySign(180, pitch) - pitch;
            yaw += 180;
            roll += 180;
        }
        header.integer("WCSAXES", 2, "").text("WCSNAME", "Sky", "the hole is at (0, 0)");
        boolean sphere = camera.projection() instanceof Projection.Equirectangular;
        if (sphere && roll == 0 && Math.abs(pitch) < 90) {
            addAngles("CAR", yaw, pitch);
        } else if (sphere) {
            addTurnedSphere();
        } else {
            addAngles(camera.projection() instanceof Projection.Fisheye ? "ARC" : "TAN", yaw, pitch);
            addRoll(roll);
            header.number("LONPOLE", 180.0, "");
        }
    }

    /**
     * A roll does not turn this picture about its centre, and the standard's way from the centre to the poles breaks down
     * for some attitudes. So CRVAL is then that of the picture's top, as PV1_2 says.
     */
    private void addTurnedSphere() {
        Attitude attitude = new Attitude(camera);
        double forward = attitude.component(0, 0, 0, 1);
        double right = attitude.component(1, 0, 0, 1);
        double longitude = StrictMath.atan2(right, forward);
        double latitude = StrictMath.atan2(attitude.component(2, 0, 0, 1), StrictMath.hypot(forward, right));
        addAngles("CAR", Math.toDegrees(longitude), Math.toDegrees(latitude));
        double[] north = new double[3];
        attitude.toOwnAxes(
                -StrictMath.sin(latitude) * StrictMath.cos(longitude),
                -StrictMath.sin(latitude) * StrictMath.sin(longitude),
                StrictMath.cos(latitude),
                north);
        header.number("PV1_1", 0.0, "")
                .number("PV1_2", 90.0, "CRVAL is at the top of the picture")
                .number("LONPOLE", Math.toDegrees(StrictMath.atan2(north[1], north[0])), "");
    }

    private void addAngles(String projection, double longitude, double latitude) {
        double turn = (longitude % 360 + 360) % 360;
        addAxis(1, "", "OFLN-" + projection, "deg", turn, Math.toDegrees(columnStep), "offset to the right");
        addAxis(2, "", "OFLT-" + projection, "deg", latitude, Math.toDegrees(rowStep), "offset upwards");
    }

    /** The alternative system A. Being linear, it keeps its digits in the narrowest field. */
    private void addScreen() {
        header.text("WCSNAMEA", "Screen", "as in shadow.csv");
        addAxis(1, "A", "X", unit.name(), 0, columnStep * unit.scale(), "");
        addAxis(2, "A", "Y", unit.name(), 0, rowStep * unit.scale(), "");
    }

    private void addAxis(int axis, String system, String type, String name, double centre, double step, String remark) {
        String suffix = axis + system;
        header.text("CTYPE" + suffix, type, remark)
                .text("CUNIT" + suffix, name, "")
                .number("CRPIX" + suffix, ((axis == 1 ? image.width() : image.height()) + 1) / 2.0, "")
                .number("CRVAL" + suffix, centre, "")
                .number("CDELT" + suffix, step, "");
    }

    private void addRoll(double degrees) {
        double angle = Math.toRadians(degrees % 360);
        if (angle != 0) {
            header.number("PC1_1", StrictMath.cos(angle), "")
                    .number("PC1_2", StrictMath.sin(angle), "")
                    .number("PC2_1", -StrictMath.sin(angle), "")
                    .number("PC2_2", StrictMath.cos(angle), "");
        }
    }
}
