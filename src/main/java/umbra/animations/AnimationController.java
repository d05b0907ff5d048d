package umbra.animations;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.api.DeferredJobResponse;
import umbra.jobs.api.Submission;
import umbra.skies.SkyReservation;
import umbra.skies.SkyService;
import umbra.web.Attachment;
import umbra.web.Caller;
import umbra.web.Input;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;

@RestController
@Tag(name = "Animations", description = "Films, in which any number of a scene can move.")
class AnimationController {

    /** Checking more frames than this takes as long as a preview may, so only a few such checks run at once. */
    private static final int QUICKLY_CHECKED = 1000;

    private final AnimationPlanner planner;
    private final SkyService skies;
    private final ConcurrencyLimit longChecks;

    AnimationController(AnimationPlanner planner, SkyService skies, Limits limits) {
        this.planner = planner;
        this.skies = skies;
        longChecks = ConcurrencyLimit.shared(limits.previewsAtOnce(), "long films being checked", "previews-at-once");
    }

    @PostMapping("/v1/animations")
    @Operation(summary = "Make a film", operationId = "submitAnimation")
    DeferredJobResponse submit(
            @Attachment(part = "sky", description = "A picture to stand behind the hole, as for POST /v1/skies.")
                    Input<AnimationRequest> input,
            Submission<AnimationRequest> submission) {
        List<AnimationFormat> implied = Arrays.stream(AnimationFormat.values())
                .filter(format -> submission.wants(format.file()))
                .toList();
        SkyReservation reservation = skies.reserve(input.attachment());
        AnimationPlanner.Plan plan = input.resolve((given, errors) -> {
            int permits = given.frames() != null && given.frames() > QUICKLY_CHECKED ? 1 : 0;
            return longChecks.holding(
                    Caller.current(), permits, () -> planner.plan(given, implied, errors, reservation));
        });
        return reservation.holdDuring(() -> submission.submit(input, plan.request(), plan.coreSeconds()));
    }
}
