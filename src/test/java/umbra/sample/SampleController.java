package umbra.sample;

import static java.util.Objects.requireNonNullElse;

import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.api.DeferredJobResponse;
import umbra.jobs.api.Submission;
import umbra.sample.SampleRequest.Action;
import umbra.sample.SampleRequest.Image;
import umbra.web.Input;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;

@RestController
@Profile(Samples.PROFILE)
class SampleController {
    private final Limits limits;

    SampleController(Limits limits) {
        this.limits = limits;
    }

    @PostMapping(Samples.ROUTE)
    DeferredJobResponse submit(Input<SampleRequest> input, Submission<SampleRequest> submission) {
        SampleRequest request =
                input.resolve((given, errors) -> withDefaults(given, submission.wants(SampleJob.PICTURE), errors));
        return submission.submit(input, request, request.work());
    }

    private SampleRequest withDefaults(SampleRequest given, boolean direct, ValidationErrors errors) {
        if (given.action() == Action.BREAK_CONTROLLER) {
            throw new IllegalStateException("secret");
        }
        Image image = requireNonNullElse(given.image(), new Image(null, null, null, null));
        int width = requireNonNullElse(image.width(), 40);
        int height = requireNonNullElse(image.height(), 25);
        LimitValidator.checkPicture(limits, errors, "/image", width, height);
        errors.noEffect(given.marks(), "/marks", "nothing is drawn");
        return new SampleRequest(
                requireNonNullElse(given.action(), Action.WRITE),
                requireNonNullElse(given.seed(), 0L),
                requireNonNullElse(given.seconds(), 0.0),
                requireNonNullElse(given.work(), 0.0),
                given.grumble(),
                direct ? "direct" : given.label(),
                new Image(width, height, image.fov(), image.center()),
                given.marks());
    }
}
