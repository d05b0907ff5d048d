package umbra.orbits;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.JobAnswer;
import umbra.jobs.Submission;
import umbra.web.Input;
import umbra.web.Limits;

@RestController
@Tag(name = "Orbits", description = "The paths of particles and light.")
class OrbitController {

    private final Limits limits;

    OrbitController(Limits limits) {
        this.limits = limits;
    }

    @PostMapping("/v1/orbits")
    @Operation(summary = "Follow particles or light round a black hole")
    JobAnswer submitOrbit(Input<OrbitRequest> input, Submission<OrbitRequest> submission) {
        OrbitPlan plan = input.resolve((given, checks) -> OrbitPlanner.submitted(given, limits, checks));
        return submission.submit(input, plan.request(), plan.coreSeconds());
    }
}
