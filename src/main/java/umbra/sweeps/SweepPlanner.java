package umbra.sweeps;

import java.util.List;
import org.springframework.stereotype.Component;
import umbra.renders.RenderNumbers;
import umbra.renders.RenderPlanner;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.ImageRequest;
import umbra.skies.SkyLookup;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** Gives a sweep request its defaults, and checks it as a whole. */
@Component
record SweepPlanner(RenderPlanner renders, Limits limits) {

    /** A checked request with its defaults filled in, and its estimated work. */
    record Plan(SweepRequest request, double coreSeconds) {}

    private static final List<String> SIZE = List.of("image.width", "image.height");
    private static final int THUMBNAIL_WIDTH = 320;

    /** The grid, or else the end of the request with all the errors that can be found without planning a point. */
    Grid grid(SweepRequest given, ValidationErrors errors) {
        Grid grid = Grid.of(given, errors);
        if (given.grid().isEmpty() && !errors.hasErrorAt("/grid")) {
            errors.reject(
                    "/grid",
                    "grid is empty; give the values of at least one number, such as {\"blackHole.spin\": [0, 0.5, 0.9]}");
        }
        LimitValidator.checkSweepPoints(limits, errors, "/grid", grid.combinations());
        errors.throwIfAny();
        return grid;
    }

    Plan plan(SweepRequest given, Grid grid, boolean sheetImplied, ValidationErrors errors, SkyLookup skies) {
        RenderNumbers.Wanted wanted = new RenderNumbers.Wanted(
                sheetImplied || given.wanted().picture(), given.wanted().fates());
        RenderRequest scene = wanted.picture() ? forSheet(given.scene(), grid, errors) : given.scene();
        SweepEstimate estimate = new SweepEstimate(new PointPlanner(renders, skies, scene, grid), grid, scene, wanted);
        double coreSeconds = estimate.coreSeconds(limits.jobCoreSeconds());
        estimate.report(errors);
        LimitValidator.checkWork(limits, errors, "/grid", coreSeconds, "use fewer points, pixels or samples");
        warnOfUnusedFields(scene, grid, errors);
        return new Plan(new SweepRequest(estimate.echo(), given.grid(), wanted.picture(), wanted.fates()), coreSeconds);
    }

    /** The scene with the size that it has on the sheet. */
    private RenderRequest forSheet(RenderRequest scene, Grid grid, ValidationErrors errors) {
        grid.names().stream()
                .filter(SIZE::contains)
                .forEach(name -> errors.reject(
                        Grid.pointer(name),
                        "the pictures of a sheet have one size; give " + name + " in render, or leave the sheet out"));
        RecordBuilder<RenderRequest> request = RecordBuilder.from(scene);
        RecordBuilder<ImageRequest> image = request.nested(RenderRequest::image);
        int width = image.fill(ImageRequest::width, THUMBNAIL_WIDTH);
        int height = image.fill(ImageRequest::height, (int) Math.max(1, width * 9L / 16));
        LimitValidator.checkPicture(limits, errors.within("/render"), "/image", width, height);
        errors.throwIfAny();
        SheetLayout sheet = new SheetLayout(grid, width, height);
        if (Math.max(sheet.width(), sheet.height()) > limits.pictureSide()
                || sheet.width() * sheet.height() > limits.picturePixels()) {
            errors.reject(
                    "/sheet",
                    "the sheet would be " + sheet.width() + " x " + sheet.height() + ", above the limit of "
                            + limits.pictureSide() + " a side or " + limits.picturePixels()
                            + " pixels (umbra.limits.picture-side, picture-pixels); use fewer points or a smaller render.image");
        }
        errors.throwIfAny();
        return request.build();
    }

    private static void warnOfUnusedFields(RenderRequest scene, Grid grid, ValidationErrors errors) {
        String because = "a sweep makes only its table and its sheet";
        errors.noEffect(scene.formats(), "/render/formats", because);
        errors.noEffect(scene.layers(), "/render/layers", because);
        errors.noEffect(scene.axes(), "/render/axes", because);
        if (scene.products() != null) {
            errors.noEffect(
                    scene.products().spectrum(),
                    "/render/products/spectrum",
                    because + "; put observation.frequency in the grid");
            errors.noEffect(scene.products().visibilities(), "/render/products/visibilities", because);
        }
        for (Grid.Axis axis : grid.axes()) {
            Double given = axis.parameter().of(scene);
            if (!axis.values().contains(given == null ? Double.NaN : given)) {
                errors.noEffect(given, "/render" + axis.parameter().pointer(), "the grid sets it at every point");
            }
        }
    }
}
