package umbra.animations;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import umbra.jobs.Part;
import umbra.web.problem.ValidationErrors;

/** The frames of a film from the first up to, and without, the end. */
record FrameRange(int first, int end) {

    /** Those that the request wants made. */
    static FrameRange of(AnimationRequest request) {
        List<Integer> given = request.frameRange();
        return given == null
                ? new FrameRange(0, requireNonNullElse(request.frames(), FramePlanner.DEFAULT_FRAMES))
                : new FrameRange(given.get(0), given.get(1) + 1);
    }

    /** The same for a new request. A range that is refused counts as the first frame. */
    static FrameRange checked(AnimationRequest request, int frames, ValidationErrors errors) {
        List<Integer> given = request.frameRange();
        if (given != null && given.get(0) > given.get(1)) {
            errors.reject(
                    "/frameRange",
                    "frameRange " + given + " ends before it starts; give the first frame, and then the last");
        } else if (given != null && given.get(1) >= frames && !errors.hasErrorAt("/frames")) {
            errors.reject(
                    "/frameRange/1",
                    "frame " + given.get(1) + " lies beyond a film of " + frames
                            + " frames, which are counted from 0; use at most " + (frames - 1) + ", or more frames");
        }
        return errors.hasErrorAt("/frameRange") ? new FrameRange(0, 1) : of(request);
    }

    int count() {
        return end - first;
    }

    boolean contains(int frame) {
        return frame >= first && frame < end;
    }

    /** The frames of a part, when these are cut into so many pieces. */
    FrameRange of(Part part, int pieces) {
        long count = count();
        return new FrameRange(
                first + (int) (count * part.first() / pieces), first + (int) (count * part.end() / pieces));
    }
}
