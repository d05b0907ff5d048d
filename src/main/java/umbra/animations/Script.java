package umbra.animations;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import umbra.engine.render.Scene;
import umbra.engine.shading.Texture;
import umbra.renders.RenderPlan;
import umbra.renders.RenderPlanner;
import umbra.renders.RenderRequest;
import umbra.skies.SkyShelf;
import umbra.skies.StoredSky;
import umbra.web.Checks;

/** The scene of each frame of a film. They are planned when asked for, so that a long film takes no more memory. */
final class Script {

    static final int DEFAULT_FRAMES = 120;

    /** How many frames stand for the whole film, where its exposure and its palette are chosen. */
    private static final int SAMPLES = 9;

    private final RenderPlanner planner;
    private final RenderRequest render;
    private final Tracks tracks;
    private final SkyShelf skies;

    /** It notes the faults of the tracks, and leaves those out. */
    Script(AnimationRequest request, RenderPlanner planner, SkyShelf skies, Checks checks) {
        this.planner = planner;
        this.skies = askedOnce(skies);
        render = requireNonNullElse(request.render(), RenderRequest.EMPTY);
        tracks = tracksOf(request, checks);
    }

    static Tracks tracksOf(AnimationRequest request, Checks checks) {
        return Tracks.read(
                requireNonNullElse(request.tracks(), Map.of()),
                requireNonNullElse(request.render(), RenderRequest.EMPTY),
                requireNonNullElse(request.frames(), DEFAULT_FRAMES),
                checks);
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

    /** Plans a frame as a picture, whose work is checked with the film's. It throws the frame's faults. */
    RenderPlan plan(int frame, Checks checks) {
        return planner.plan(tracks.applyTo(render, frame).asPicture(), List.of(), checks, skies, (scene, work) -> {});
    }

    /** For a film that has been checked. */
    Scene scene(int frame) {
        return plan(frame, new Checks()).scene();
    }

    /** Some frames at equal intervals, with the first and the last. */
    List<Scene> samples() {
        return IntStream.range(0, SAMPLES)
                .map(sample -> (int) ((frames() - 1L) * sample / (SAMPLES - 1)))
                .distinct()
                .mapToObj(this::scene)
                .toList();
    }

    /** Every frame names the same sky, and finding one asks the database. */
    private static SkyShelf askedOnce(SkyShelf shelf) {
        Map<String, Optional<StoredSky>> found = new HashMap<>();
        return new SkyShelf() {
            @Override
            public Optional<StoredSky> find(String id) {
                return found.computeIfAbsent(id, shelf::find);
            }

            @Override
            public Optional<StoredSky> attached() {
                return shelf.attached();
            }

            @Override
            public Optional<Texture> pixels(StoredSky sky) {
                return shelf.pixels(sky);
            }
        };
    }
}
