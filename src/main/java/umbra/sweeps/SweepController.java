package umbra.sweeps;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.api.DeferredJobResponse;
import umbra.jobs.api.Submission;
import umbra.skies.SkyReservation;
import umbra.skies.SkyService;
import umbra.web.Caller;
import umbra.web.Input;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;

@RestController
@Tag(name = "Sweeps", description = "A grid of scenes to one table.")
class SweepController {

    /** Checking more points than this takes as long as a preview may, so only a few such checks run at once. */
    private static final int QUICKLY_CHECKED = 1000;

    private final SweepPlanner planner;
    private final SkyService skies;
    private final ConcurrencyLimit longChecks;

    SweepController(SweepPlanner planner, SkyService skies, Limits limits) {
        this.planner = planner;
        this.skies = skies;
        longChecks = ConcurrencyLimit.shared(limits.previewsAtOnce(), "large sweeps being checked", "previews-at-once");
    }

    @PostMapping("/v1/sweeps")
    @Operation(summary = "Tabulate a grid of scenes")
    DeferredJobResponse submitSweep(Input<SweepRequest> input, Submission<SweepRequest> submission) {
        Grid grid = input.resolve(planner::grid);
        SkyReservation reservation = skies.reserve(null);
        return longChecks.holding(Caller.current(), grid.size() > QUICKLY_CHECKED ? 1 : 0, () -> {
            SweepPlanner.Plan plan = input.resolve((given, errors) ->
                    planner.plan(given, grid, submission.wants(SweepJob.SHEET), errors, reservation));
            return reservation.holdDuring(() -> submission.submit(input, plan.request(), plan.coreSeconds()));
        });
    }
}
