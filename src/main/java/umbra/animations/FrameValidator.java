package umbra.animations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import umbra.animations.tracks.Track;
import umbra.renders.request.RenderPlan;
import umbra.web.Input;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;

/** Plans a film's frames, and tells each error and warning once: for the first frame that has it, or for all. */
final class FrameValidator {

    private static final String NO_EFFECT = "no-effect";

    private record Key(String code, String pointer) {}

    private record Finding(String detail, int firstFrame, int frames) {}

    private final FramePlanner framePlanner;
    private final Map<Key, Finding> frameErrors = new LinkedHashMap<>();
    private final Map<Key, Finding> warnings = new LinkedHashMap<>();
    private int planned;

    FrameValidator(FramePlanner framePlanner) {
        this.framePlanner = framePlanner;
    }

    /** Empty if the frame has an error. */
    Optional<RenderPlan> plan(int frame) {
        ValidationErrors errors = new ValidationErrors();
        planned++;
        try {
            RenderPlan plan = new Input<>(frame, errors, null).resolve(framePlanner::plan);
            errors.warnings()
                    .forEach(warning -> note(warnings, warning.code(), warning.pointer(), warning.detail(), frame));
            return Optional.of(plan);
        } catch (ProblemException refusal) {
            refusal.errorsOrThrow().forEach(error -> note(frameErrors, "", error.pointer(), error.detail(), frame));
            return Optional.empty();
        }
    }

    private static void note(Map<Key, Finding> findings, String code, String pointer, String detail, int frame) {
        findings.merge(
                new Key(code, pointer),
                new Finding(detail, frame, 1),
                (first, next) -> new Finding(first.detail(), first.firstFrame(), first.frames() + 1));
    }

    void report(ValidationErrors errors) {
        frameErrors.forEach((key, error) -> {
            // What the reader refused was left out of the frames, and its default is not the caller's fault.
            if (!errors.hasErrorAt(pointer(key))) {
                errors.reject(pointer(key), detail(error));
            }
        });
        warnings.forEach((key, warning) -> {
            if (!key.code().equals(NO_EFFECT)) {
                errors.warn(key.code(), pointer(key), detail(warning));
            } else if (warning.frames() >= planned) {
                errors.warn(NO_EFFECT, pointer(key), warning.detail());
            }
        });
    }

    private String pointer(Key key) {
        return framePlanner.tracks().at(key.pointer()).map(Track::pointer).orElse("/render" + key.pointer());
    }

    private String detail(Finding finding) {
        return finding.frames() >= planned
                ? finding.detail()
                : "in " + framePlanner.tracks().describe(finding.firstFrame()) + ", " + finding.detail();
    }
}
