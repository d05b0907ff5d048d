package umbra.animations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import umbra.formats.film.Footage;
import umbra.formats.film.GifWriter;
import umbra.renders.RenderPlan;
import umbra.renders.RenderPlanner;
import umbra.renders.RenderRequest;
import umbra.skies.SkyShelf;
import umbra.web.Checks;
import umbra.web.Limits;
import umbra.web.Words;

/** Gives an animation request its defaults, and checks every frame of it. */
@Component
final class AnimationPlanner {

    /** A checked request with its defaults filled in, and its estimated work. */
    record Plan(AnimationRequest request, double coreSeconds) {}

    static final double DEFAULT_FPS = 30;
    private static final String BRIGHTNESS_SCALE = "disk.brightness.scale";

    private final RenderPlanner renders;
    private final Limits limits;

    AnimationPlanner(RenderPlanner renders, Limits limits) {
        this.renders = renders;
        this.limits = limits;
    }

    /** Plans a film that has the implied formats as well, or ends the request with all its faults. */
    Plan plan(AnimationRequest given, List<FilmFormat> implied, Checks checks, SkyShelf skies) {
        List<FilmFormat> asked =
                requireNonNullElse(given.formats(), implied.isEmpty() ? List.of(FilmFormat.MP4) : implied);
        List<FilmFormat> formats =
                Stream.concat(asked.stream(), implied.stream()).distinct().toList();
        Script script = new Script(given, renders, skies, checks);
        if (checks.isFaulty("/render/blackHole") || checks.isFaulty("/render/units")) {
            checks.throwIfFaulty();
        }
        limits.checkFilmFrames(checks, "/frames", script.frames());
        Survey survey = survey(script, formats, checks);
        double fps = requireNonNullElse(given.fps(), DEFAULT_FPS);
        if (survey.first != null) {
            checkFormats(FilmFiles.footage(survey.first.scene(), fps), formats, checks);
        }
        checks.throwIfFaulty();

        boolean paced = !formats.equals(List.of(FilmFormat.ZIP));
        if (!paced) {
            checks.noEffect(given.fps(), "/fps", "a zip of frames has no pace; add mp4 or gif to formats");
        }
        warnOfIdleFields(script, checks);
        return new Plan(
                new AnimationRequest(
                        survey.echo(script),
                        script.frames(),
                        paced ? Double.valueOf(fps) : given.fps(),
                        formats,
                        requireNonNullElse(given.tracks(), Map.of())),
                survey.coreSeconds);
    }

    /** Plans frame after frame. It stops as soon as the film is known to be too much work. */
    private Survey survey(Script script, List<FilmFormat> formats, Checks checks) {
        FrameReview review = new FrameReview(script);
        Survey survey = new Survey(script.render());
        Tracks tracks = script.tracks();
        boolean shareRays = tracks.shareRays();
        int frames = checks.isFaulty("/frames") ? Math.min(script.frames(), 2) : script.frames();
        int planned = 0;
        double lastFrame = 0;
        for (; planned < frames && survey.coreSeconds <= limits.jobCoreSeconds(); planned++) {
            RenderPlan plan = review.plan(planned).orElse(null);
            if (plan != null) {
                lastFrame = FilmCost.coreSeconds(plan, planned == 0 || !shareRays, tracks, formats);
                survey.add(plan, lastFrame);
            }
        }
        review.report(checks);
        limits.checkWork(
                checks,
                "/frames",
                survey.coreSeconds + lastFrame * (script.frames() - planned),
                "use fewer frames, pixels or samples");
        return survey;
    }

    private static void checkFormats(Footage footage, List<FilmFormat> formats, Checks checks) {
        String size = footage.width() + " x " + footage.height();
        if (formats.contains(FilmFormat.MP4)) {
            if (!footage.fitsMp4()) {
                checks.fault(
                        "/render/image",
                        size + " is more than an MP4 holds, which is about 35 million pixels, as in 8192 x 4352;"
                                + " use a smaller picture, or the format zip");
            } else if (footage.evenWidth() != footage.width() || footage.evenHeight() != footage.height()) {
                checks.warn(
                        "padded",
                        "/render/image",
                        "an MP4 has even sizes, so " + size + " is padded with black to " + footage.evenWidth() + " x "
                                + footage.evenHeight());
            }
        }
        if (formats.contains(FilmFormat.GIF) && footage.fps() > GifWriter.MOST_FPS) {
            checks.warn(
                    "slow-gif",
                    "/fps",
                    "a GIF shows at most " + GifWriter.MOST_FPS + " frames a second, so it plays slower than "
                            + Words.number(footage.fps()));
        }
    }

    private static void warnOfIdleFields(Script script, Checks checks) {
        RenderRequest render = script.render();
        checks.noEffect(render.formats(), "/render/formats", "a film's own formats say which files it makes");
        checks.noEffect(render.layers(), "/render/layers", "a film holds only pictures");
        checks.noEffect(render.products(), "/render/products", "a film holds only pictures");
        for (Track track : script.tracks().all()) {
            Double given = track.knob().of(render);
            if (track.knob().name().startsWith("products.")) {
                checks.noEffect(track, track.pointer(), "a film holds only pictures");
            } else if (!track.values().get(0).equals(given)) {
                checks.noEffect(given, "/render" + track.knob().pointer(), "a track sets it in every frame");
            }
        }
        if (script.frames() > 1 && script.tracks().all().stream().noneMatch(Track::moves)) {
            checks.warn("still", "/tracks", "no track changes anything, so all frames are the same");
        }
    }

    /** What the frames so far have in common. */
    private static final class Survey {
        private final RenderRequest given;
        private final Knob brightnessScale;
        private @Nullable RenderPlan first;
        private @Nullable Object common;
        private double leastScale = Double.POSITIVE_INFINITY;
        private double coreSeconds;

        Survey(RenderRequest given) {
            this.given = given;
            brightnessScale = Knob.named(BRIGHTNESS_SCALE, Knob.allOf(given)).orElseThrow();
        }

        void add(RenderPlan frame, double seconds) {
            common = first == null ? frame.request() : Records.common(common, frame.request(), given);
            first = first == null ? frame : first;
            leastScale = Math.min(leastScale, requireNonNullElse(brightnessScale.of(frame.request()), leastScale));
            coreSeconds += seconds;
        }

        /** The scene with those defaults that are the same in every frame. */
        RenderRequest echo(Script script) {
            RenderRequest echo = ((RenderRequest) requireNonNull(common)).withOutputsOf(given);
            // This default would follow a changing temperature, and so undo the steady exposure.
            boolean scaleVaries = Double.isFinite(leastScale) && brightnessScale.of(echo) == null;
            return scaleVaries && script.tracks().named(BRIGHTNESS_SCALE).isEmpty()
                    ? brightnessScale.set(echo, leastScale)
                    : echo;
        }
    }
}
