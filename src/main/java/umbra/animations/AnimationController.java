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
import umbra.web.Input;

@RestController
@Tag(name = "Animations", description = "Films, in which any number of a scene can move.")
class AnimationController {

    private final AnimationPlanner planner;
    private final Skies skies;

    AnimationController(AnimationPlanner planner, Skies skies) {
        this.planner = planner;
        this.skies = skies;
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
        AnimationPlanner.Plan plan = input.resolve((given, checks) -> planner.plan(given, implied, checks, claim));
        return claim.holdDuring(() -> submission.submit(input, plan.request(), plan.coreSeconds()));
    }
}
