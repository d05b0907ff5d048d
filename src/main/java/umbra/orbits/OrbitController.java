package umbra.orbits;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.api.DeferredJobResponse;
import umbra.jobs.api.Submission;
import umbra.web.Input;
import umbra.web.limits.Limits;

@RestController
@Tag(name = "Orbits", description = "The paths of particles and light.")
record OrbitController(Limits limits) {

    @PostMapping("/v1/orbits")
    @Operation(summary = "Follow particles or light round a black hole")
    DeferredJobResponse submitOrbit(Input<OrbitRequest> input, Submission<OrbitRequest> submission) {
        OrbitPlan plan = input.resolve((given, errors) -> OrbitPlanner.submitted(given, limits, errors));
        return submission.submit(input, plan.request(), plan.coreSeconds());
    }
}
