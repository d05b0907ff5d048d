package umbra.renders;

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
@Tag(name = "Renders", description = "Pictures of a black hole, and the numbers behind each pixel.")
class RenderController {

    private final RenderPlanner planner;
    private final Skies skies;

    RenderController(RenderPlanner planner, Skies skies) {
        this.skies = skies;
        this.planner = planner;
    }

    @PostMapping("/v1/renders")
    @Operation(summary = "Render a scene")
    JobAnswer submit(
            @Attachment(part = "sky", description = "A picture to stand behind the hole, as for POST /v1/skies.")
                    Input<RenderRequest> input,
            Submission<RenderRequest> submission) {
        List<Format> implied = Arrays.stream(Format.values())
                .filter(format -> submission.wants(format.file()))
                .toList();
        SkyClaim claim = skies.claim(input.attachment());
        RenderPlan plan = input.resolve((given, checks) -> planner.plan(given, implied, checks, claim));
        return claim.holdDuring(() -> submission.submit(input, plan.request(), plan.coreSeconds()));
    }
}
