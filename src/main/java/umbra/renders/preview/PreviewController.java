package umbra.renders.preview;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.render.Outputs;
import umbra.engine.scene.Scene;
import umbra.formats.image.PictureWriter;
import umbra.renders.RenderCost;
import umbra.renders.RenderPlanner;
import umbra.renders.output.PictureMetadata;
import umbra.renders.products.ObservationResult;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.RenderFormat;
import umbra.skies.SkyLease;
import umbra.skies.SkyService;
import umbra.web.AcceptHeader;
import umbra.web.Caller;
import umbra.web.Input;
import umbra.web.WarningsHeader;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.tomcat.PendingInputValve;

/** A picture that is small enough to make at once, with no job and nothing stored. */
@RestController
@Tag(name = PreviewController.TAG, description = "A small picture or a single ray, at once.")
record PreviewController(
        RenderPlanner planner,
        PreviewService work,
        PictureMetadata tags,
        SkyService skies,
        Limits limits,
        JsonMapper json) {
    static final String TAG = "Previews and rays";
    static final String OBSERVATION = "Umbra-Observation";
    static final String SERVER_TIMING = "Server-Timing";

    @PostMapping("/v1/previews")
    @Operation(
            summary = "Render a small picture at once",
            description =
                    "The same bytes as image.png or image.jpg of a render of this request. No other file is made.")
    @PictureResponses
    void preview(Input<RenderRequest> input, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        RenderFormat format = format(request);
        draw(plan(input, format, response), format, request, response).finish();
    }

    @GetMapping("/v1/previews")
    @Operation(
            summary = "Render a small picture at once, for an img element",
            description =
                    "The same bytes as the POST gives for these fields, as in `?blackHole.spin=0.9&image.width=640`. The answer has an ETag, and may be kept for a day.")
    @PictureResponses
    @ApiResponse(
            responseCode = "304",
            description = "`If-None-Match` has the picture's ETag. Nothing is rendered.",
            content = @Content)
    void getPreview(Input<RenderRequest> input, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        RenderFormat format = format(request);
        RenderPlan plan = plan(input, format, response);
        PreviewCaching caching = new PreviewCaching(tags.request(plan), format);
        if (caching.callerHasIt(request)) {
            caching.allow(response);
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        HeartbeatResponse picture = draw(plan, format, request, response);
        caching.allow(response);
        picture.finish();
    }

    /** Any other Accept gets the PNG, as it did before there was a choice. */
    private static RenderFormat format(HttpServletRequest request) {
        try {
            Optional<String> best =
                    AcceptHeader.of(request).best(List.of(MediaType.IMAGE_PNG_VALUE, MediaType.IMAGE_JPEG_VALUE));
            return best.equals(Optional.of(MediaType.IMAGE_JPEG_VALUE)) ? RenderFormat.JPEG : RenderFormat.PNG;
        } catch (InvalidMediaTypeException e) {
            return RenderFormat.PNG;
        }
    }

    private RenderPlan plan(Input<RenderRequest> input, RenderFormat format, HttpServletResponse response) {
        RenderPlan plan = input.resolve((given, errors) -> planner.plan(
                given,
                List.of(format),
                errors,
                skies,
                (scene, coreSeconds) -> LimitValidator.checkPreviewWork(
                        limits, errors, "/image", RenderCost.coreSeconds(scene, Outputs.PICTURE), wayOut(scene))));
        WarningsHeader.of(input.warnings()).ifPresent(warnings -> response.setHeader(WarningsHeader.NAME, warnings));
        return plan;
    }

    private HeartbeatResponse draw(
            RenderPlan plan, RenderFormat format, HttpServletRequest request, HttpServletResponse response) {
        long start = System.nanoTime();
        response.setContentType(format.file().mediaType());
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        HeartbeatResponse body = new HeartbeatResponse(response, PendingInputValve.of(request));
        WorkBudget budget = new WorkBudget(limits, "/image", wayOut(plan.scene()), body::checkCaller);
        return work.run(Caller.current(), budget, () -> {
            // Only now that it has a place may an uploaded sky take up memory.
            try (SkyLease lease = skies.leaseForRequest()) {
                Scene scene = planner.plan(plan.request(), List.of(), new ValidationErrors(), lease)
                        .scene();
                PictureWriter writer =
                        format == RenderFormat.JPEG ? tags.jpeg(plan, body) : tags.png(plan, body, Runnable::run);
                ObservationResult observed = ObservationResult.of(work.preview(scene, writer, budget));
                if (observed != null) {
                    response.setHeader(OBSERVATION, json.writeValueAsString(observed));
                }
                long microseconds = (System.nanoTime() - start) / 1000;
                response.setHeader(SERVER_TIMING, "render;dur=" + microseconds / 1e3);
                return body;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String wayOut(Scene scene) {
        return RenderCost.wayOut(scene) + ", or POST it to /v1/renders";
    }
}
