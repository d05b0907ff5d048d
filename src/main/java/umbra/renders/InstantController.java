package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.engine.render.Film;
import umbra.engine.render.Outputs;
import umbra.engine.render.PixelRay;
import umbra.engine.render.Scene;
import umbra.skies.Skies;
import umbra.skies.SkyLoan;
import umbra.web.Caller;
import umbra.web.Checks;
import umbra.web.Input;
import umbra.web.Limits;

/** The parts of a render that are small enough to answer at once, with no job and nothing stored. */
@RestController
@Tag(name = "Previews and rays", description = "A small picture or a single ray, at once.")
class InstantController {
    private static final String WARNINGS = "Umbra-Warnings";

    private final RenderPlanner planner;
    private final InstantWork work;
    private final PictureTags tags;
    private final Skies skies;
    private final Limits limits;

    InstantController(RenderPlanner planner, InstantWork work, PictureTags tags, Skies skies, Limits limits) {
        this.tags = tags;
        this.skies = skies;
        this.planner = planner;
        this.work = work;
        this.limits = limits;
    }

    @PostMapping("/v1/previews")
    @Operation(
            summary = "Render a small picture at once",
            description = "The same bytes as image.png of a render of this request. No other file is made.")
    @ApiResponse(
            responseCode = "200",
            description = "The picture.",
            headers =
                    @Header(
                            name = WARNINGS,
                            description =
                                    "The code and pointer of each warning, such as `no-effect /disk/color`, with commas between.",
                            schema = @Schema(type = "string")),
            content =
                    @Content(
                            mediaType = MediaType.IMAGE_PNG_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    void preview(Input<RenderRequest> input, HttpServletResponse response) throws IOException {
        RenderPlan plan = input.resolve((given, checks) -> planner.plan(
                given,
                List.of(Format.PNG),
                checks,
                skies,
                (scene, coreSeconds) -> limits.checkInstantWork(
                        checks,
                        "/image",
                        RenderCost.coreSeconds(scene, Outputs.PICTURE),
                        RenderCost.wayOut(scene) + ", or POST it to /v1/renders")));
        response.setContentType(MediaType.IMAGE_PNG_VALUE);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (!input.warnings().isEmpty()) {
            response.setHeader(
                    WARNINGS,
                    input.warnings().stream()
                            .map(warning -> warning.code() + " " + warning.pointer())
                            .collect(Collectors.joining(", ")));
        }
        TrickledAnswer answer = new TrickledAnswer(response);
        work.admitted(Caller.current(), () -> {
                    // Only now that it has a place may an uploaded sky take up memory.
                    try (SkyLoan loan = skies.lendBriefly()) {
                        Scene scene = planner.plan(plan.request(), List.of(), new Checks(), loan)
                                .scene();
                        work.preview(scene, tags.inPng(plan), answer);
                        return answer;
                    }
                })
                .finish();
    }

    @PostMapping("/v1/rays")
    @Operation(summary = "Trace one pixel's ray at once")
    RayResult traceRay(Input<RayRequest> input) {
        RenderPlan plan = input.resolve((given, checks) -> {
            Checks render = checks.within("/render");
            return planner.plan(
                    requireNonNullElse(given.render(), RenderRequest.EMPTY),
                    List.of(Format.PNG, Format.NPZ),
                    render,
                    skies,
                    (scene, coreSeconds) -> {
                        checkWithin(checks, "col", given.col(), scene.film().width());
                        checkWithin(checks, "row", given.row(), scene.film().height());
                        // It is followed twice: for its values, and for its path.
                        limits.checkInstantWork(
                                render, "/steps", 2 * RenderCost.secondsPerRay(scene), "use fewer steps");
                    });
        });
        Scene scene = plan.scene();
        Film film = scene.film();
        int column = requireNonNullElse(input.valid().col(), film.width() / 2);
        int row = requireNonNullElse(input.valid().row(), film.height() / 2);
        return work.admitted(
                Caller.current(),
                () -> RayResult.of(new PixelRay(scene, column, row, work.kernel()), plan, input.warnings()));
    }

    private static void checkWithin(Checks checks, String name, @Nullable Integer pixel, int count) {
        if (pixel != null && pixel >= count) {
            checks.fault(
                    "/" + name,
                    name + " " + pixel + " lies outside the picture; use a whole number from 0 to " + (count - 1));
        }
    }
}
