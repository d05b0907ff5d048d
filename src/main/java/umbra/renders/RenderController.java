package umbra.renders;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.api.DeferredJobResponse;
import umbra.jobs.api.Submission;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.RenderFormat;
import umbra.renders.request.plasma.PlasmaResolver;
import umbra.skies.SkyReservation;
import umbra.skies.SkyService;
import umbra.web.Attachment;
import umbra.web.Input;

@RestController
@Tag(name = "Renders", description = "Pictures of a black hole, and the numbers behind each pixel.")
record RenderController(RenderPlanner planner, SkyService skies) {

    @PostMapping("/v1/renders")
    @Operation(summary = "Render a scene")
    DeferredJobResponse submit(
            @Attachment(part = "sky", description = "A picture to stand behind the hole, as for POST /v1/skies.")
                    Input<RenderRequest> input,
            Submission<RenderRequest> submission) {
        List<RenderFormat> implied = Arrays.stream(RenderFormat.values())
                .filter(format -> submission.wants(format.file()))
                .toList();
        SkyReservation reservation = skies.reserve(input.attachment());
        RenderPlan plan = input.resolve((given, errors) -> planner.plan(given, implied, errors, reservation));
        return reservation.holdDuring(() -> {
            PlasmaResolver.checkFlux(plan.scene());
            return submission.submit(input, plan.request(), plan.coreSeconds());
        });
    }
}
