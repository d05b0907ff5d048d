package umbra.animations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import umbra.renders.RenderPlan;
import umbra.web.Checks;
import umbra.web.Fault;
import umbra.web.Input;
import umbra.web.ProblemException;

/** Plans a film's frames, and tells each fault and warning once: for the first frame that has it, or for all. */
final class FrameReview {

    private static final String NO_EFFECT = "no-effect";

    private record Key(String code, String pointer) {}

    private record Finding(String detail, int firstFrame, int frames) {}

    private final Script script;
    private final Map<Key, Finding> faults = new LinkedHashMap<>();
    private final Map<Key, Finding> warnings = new LinkedHashMap<>();
    private int reviewed;

    FrameReview(Script script) {
        this.script = script;
    }

    /** Empty if the frame has a fault. */
    Optional<RenderPlan> plan(int frame) {
        Checks checks = new Checks();
        reviewed++;
        try {
            RenderPlan plan = new Input<>(frame, checks, null).resolve(script::plan);
            checks.warnings()
                    .forEach(warning -> note(warnings, warning.code(), warning.pointer(), warning.detail(), frame));
            return Optional.of(plan);
        } catch (ProblemException refusal) {
            List<Fault> found = refusal.problem().errors();
            if (found == null) {
                throw refusal;
            }
            found.forEach(fault -> note(faults, "", fault.pointer(), fault.detail(), frame));
            return Optional.empty();
        }
    }

    private static void note(Map<Key, Finding> findings, String code, String pointer, String detail, int frame) {
        findings.merge(
                new Key(code, pointer),
                new Finding(detail, frame, 1),
                (first, next) -> new Finding(first.detail(), first.firstFrame(), first.frames() + 1));
    }

    void report(Checks checks) {
        faults.forEach((key, fault) -> {
            // What the reader refused was left out of the frames, and its default is not the caller's fault.
            if (!checks.isFaulty(pointer(key))) {
                checks.fault(pointer(key), detail(fault));
            }
        });
        warnings.forEach((key, warning) -> {
            if (!key.code().equals(NO_EFFECT)) {
                checks.warn(key.code(), pointer(key), detail(warning));
            } else if (warning.frames() >= reviewed) {
                checks.warn(NO_EFFECT, pointer(key), warning.detail());
            }
        });
    }

    private String pointer(Key key) {
        return script.tracks().at(key.pointer()).map(Track::pointer).orElse("/render" + key.pointer());
    }

    private String detail(Finding finding) {
        return finding.frames() >= reviewed
                ? finding.detail()
                : "in " + script.tracks().describe(finding.firstFrame()) + ", " + finding.detail();
    }
}
