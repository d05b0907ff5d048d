package umbra.animations;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import umbra.animations.tracks.Tracks;
import umbra.engine.scene.Scene;
import umbra.renders.RenderPlanner;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.RenderFormat;
import umbra.skies.SkyLookup;
import umbra.web.problem.ValidationErrors;

/** The scene of each frame of a film. They are planned when asked for, so that a long film takes no more memory. */
final class FramePlanner {

    static final int DEFAULT_FRAMES = 120;

    /** How many frames stand for the whole film, where its exposure and its palette are chosen. */
    private static final int SAMPLES = 9;

    private final RenderPlanner planner;
    private final RenderRequest render;
    private final Tracks tracks;
    private final SkyLookup skies;
    private final RenderFormat format;

    /** It notes the errors of the tracks, and leaves those out. */
    FramePlanner(AnimationRequest request, RenderPlanner planner, SkyLookup skies, ValidationErrors errors) {
        this.planner = planner;
        this.skies = skies.askedOnce();
        render = requireNonNullElse(request.render(), RenderRequest.EMPTY);
        tracks = tracksOf(request, errors);
        format = request.frameFormat() == AnimationRequest.FrameFormat.EXR ? RenderFormat.EXR : RenderFormat.PNG;
    }

    static Tracks tracksOf(AnimationRequest request, ValidationErrors errors) {
        return Tracks.read(
                requireNonNullElse(request.tracks(), Map.of()),
                requireNonNullElse(request.render(), RenderRequest.EMPTY),
                requireNonNullElse(request.frames(), DEFAULT_FRAMES),
                errors);
    }

    /** The scene without its tracks. */
    RenderRequest render() {
        return render;
    }

    Tracks tracks() {
        return tracks;
    }

    int frames() {
        return tracks.frames();
    }

    /** Plans a frame as a picture, whose work is checked with the film's. It throws the frame's errors. */
    RenderPlan plan(int frame, ValidationErrors errors) {
        return planner.plan(
                tracks.applyTo(render, frame).asPicture(), List.of(format), errors, skies, (scene, work) -> {});
    }

    /** Some frames at equal intervals, with the first and the last. */
    List<Scene> samples() {
        return IntStream.range(0, SAMPLES)
                .map(sample -> (int) ((frames() - 1L) * sample / (SAMPLES - 1)))
                .distinct()
                .mapToObj(frame -> plan(frame, new ValidationErrors()).scene())
                .toList();
    }
}
