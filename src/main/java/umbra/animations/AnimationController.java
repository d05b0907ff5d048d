package umbra.animations;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.JobAnswer;
import umbra.jobs.Submission;
import umbra.skies.Skies;
import umbra.skies.SkyClaim;
import umbra.web.Attachment;
import umbra.web.Caller;
import umbra.web.Checks;
import umbra.web.Input;
import umbra.web.Limits;
import umbra.web.Places;

@RestController
@Tag(name = "Animations", description = "Films, in which any number of a scene can move.")
class AnimationController {

    /** Checking more frames than this takes as long as a preview may, so only a few such checks run at once. */
    private static final int QUICKLY_CHECKED = 1000;

    private final AnimationPlanner planner;
    private final Skies skies;
    private final Places longChecks;

    AnimationController(AnimationPlanner planner, Skies skies, Limits limits) {
        this.planner = planner;
        this.skies = skies;
        longChecks = Places.shared(limits.previewsAtOnce(), "long films being checked", "previews-at-once");
    }

    @PostMapping("/v1/animations")
    @Operation(summary = "Make a film", operationId = "submitAnimation")
    JobAnswer submit(
            @Attachment(part = "sky", description = "A picture to stand behind the hole, as for POST /v1/skies.")
                    Input<AnimationRequest> input,
            Submission<AnimationRequest> submission) {
        List<FilmFormat> implied = Arrays.stream(FilmFormat.values())
                .filter(format -> submission.wants(format.file()))
                .toList();
        SkyClaim claim = skies.claim(input.attachment());
        AnimationPlanner.Plan plan = input.resolve((given, checks) -> plan(given, implied, checks, claim));
        return claim.holdDuring(() -> submission.submit(input, plan.request(), plan.coreSeconds()));
    }

    private AnimationPlanner.Plan plan(
            AnimationRequest given, List<FilmFormat> implied, Checks checks, SkyClaim claim) {
        int places = given.frames() != null && given.frames() > QUICKLY_CHECKED ? 1 : 0;
        longChecks.take(Caller.current(), places);
        try {
            return planner.plan(given, implied, checks, claim);
        } finally {
            longChecks.release(Caller.current(), places);
        }
    }
}
