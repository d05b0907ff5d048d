package umbra.animations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import umbra.animations.tracks.AnimatedParameter;
import umbra.animations.tracks.Track;
import umbra.animations.tracks.Tracks;
import umbra.engine.camera.Motion;
import umbra.formats.video.GifWriter;
import umbra.formats.video.VideoSpec;
import umbra.renders.RenderPlanner;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.ImageRequest;
import umbra.skies.SkyLookup;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Records;
import umbra.web.validation.Words;

/** Gives an animation request its defaults, and checks every frame of it. */
@Component
record AnimationPlanner(RenderPlanner renders, Limits limits, VideoEncoders encoders) {

    /** A checked request with its defaults filled in, and its estimated work. */
    record Plan(AnimationRequest request, double coreSeconds) {}

    static final double DEFAULT_FPS = 30;
    private static final String BRIGHTNESS_SCALE = "disk.brightness.scale";

    /** The most work on the paths of rides that checking a film may take, while its caller waits. */
    private static final double MAX_PATH_SECONDS = 5;

    /** Plans a film that has the implied formats as well, or ends the request with all its errors. */
    Plan plan(AnimationRequest given, List<AnimationFormat> implied, ValidationErrors errors, SkyLookup skies) {
        List<AnimationFormat> asked =
                requireNonNullElse(given.formats(), implied.isEmpty() ? List.of(AnimationFormat.MP4) : implied);
        List<AnimationFormat> formats =
                Stream.concat(asked.stream(), implied.stream()).distinct().toList();
        FramePlanner framePlanner = new FramePlanner(given, renders, skies, errors);
        if (errors.hasErrorAt("/render/blackHole") || errors.hasErrorAt("/render/units")) {
            errors.throwIfAny();
        }
        LimitValidator.checkFrameCount(limits, errors, "/frames", framePlanner.frames());
        FrameRange range = FrameRange.checked(given, framePlanner.frames(), errors);
        if (formats.contains(AnimationFormat.MOV) && !encoders.canMakeMov()) {
            errors.reject(
                    "/formats",
                    "mov needs ffmpeg with its encoder prores_ks, which this service lacks; install it"
                            + " (umbra.films.ffmpeg), or use zip, whose frames also keep 16 bits and alpha");
        }
        Estimate estimate = estimate(framePlanner, range, formats, errors);
        double fps = requireNonNullElse(given.fps(), DEFAULT_FPS);
        if (estimate.first != null) {
            checkFormats(AnimationFiles.spec(estimate.first.scene(), fps), formats, errors);
        }
        errors.throwIfAny();

        boolean paced = !formats.equals(List.of(AnimationFormat.ZIP));
        if (!paced) {
            errors.noEffect(given.fps(), "/fps", "a zip of frames has no pace; add mp4 or gif to formats");
        }
        if (!formats.contains(AnimationFormat.ZIP)) {
            String because = "only a zip holds frames as files; add zip to formats";
            errors.noEffect(given.frameFormat(), "/frameFormat", because);
            ImageRequest image = framePlanner.render().image();
            errors.noEffect(image == null ? null : image.bitDepth(), "/render/image/bitDepth", because);
        }
        warnOfUnusedFields(framePlanner, errors);
        return new Plan(
                new AnimationRequest(
                        estimate.echo(framePlanner),
                        framePlanner.frames(),
                        paced ? Double.valueOf(fps) : given.fps(),
                        formats,
                        requireNonNullElse(given.tracks(), Map.of()),
                        given.frameRange(),
                        given.frameFormat()),
                estimate.coreSeconds);
    }

    /** Plans every frame, also those outside the range, so that all ranges get the same defaults. It stops as soon as the film is known to be too much work. */
    private Estimate estimate(
            FramePlanner framePlanner, FrameRange range, List<AnimationFormat> formats, ValidationErrors errors) {
        FrameValidator validator = new FrameValidator(framePlanner);
        Estimate estimate = new Estimate(framePlanner.render());
        Tracks tracks = framePlanner.tracks();
        boolean shareRays = tracks.shareRays();
        int frames = errors.hasErrorAt("/frames") ? Math.min(framePlanner.frames(), 2) : framePlanner.frames();
        boolean newPaths = tracks.moveTheRide(framePlanner.render());
        double pathSeconds = 0;
        int planned = 0;
        double lastFrame = 0;
        for (; planned < frames && estimate.coreSeconds <= limits.jobCoreSeconds(); planned++) {
            RenderPlan plan = validator.plan(planned).orElse(null);
            if (plan != null) {
                lastFrame = AnimationCost.coreSeconds(
                        plan, planned == range.first() || !shareRays, tracks, formats, encoders.expected());
                estimate.add(plan, range.contains(planned) ? lastFrame : 0);
                if (newPaths && plan.scene().camera().motion() instanceof Motion.Ride ride) {
                    pathSeconds += ride.path().coreSeconds(ride.properTime());
                }
            }
            if (pathSeconds > MAX_PATH_SECONDS) {
                errors.reject(
                        "/frames",
                        "the tracks change the ride's path, so each frame follows it anew from the start, and that takes too long from frame "
                                + planned + " on; use fewer frames, or an earlier properTime");
            }
            // A frame that is refused may have followed its path to the very end, as each later one would.
            if (newPaths && (plan == null || pathSeconds > MAX_PATH_SECONDS)) {
                break;
            }
        }
        validator.report(errors);
        int unplanned = Math.min(range.end(), framePlanner.frames()) - Math.max(planned, range.first());
        double coreSeconds = estimate.coreSeconds + lastFrame * Math.max(0, unplanned);
        LimitValidator.checkWork(limits, errors, "/frames", coreSeconds, "use fewer frames, pixels or samples");
        return estimate;
    }

    private static void checkFormats(VideoSpec spec, List<AnimationFormat> formats, ValidationErrors errors) {
        String size = spec.width() + " x " + spec.height();
        if (formats.contains(AnimationFormat.MP4)) {
            if (!spec.fitsMp4()) {
                errors.reject(
                        "/render/image",
                        size + " is more than an MP4 holds, which is about 35 million pixels, as in 8192 x 4352;"
                                + " use a smaller picture, or the format zip");
            } else if (spec.evenWidth() != spec.width() || spec.evenHeight() != spec.height()) {
                errors.warn(
                        "padded",
                        "/render/image",
                        "an MP4 has even sizes, so " + size + " is padded with black to " + spec.evenWidth() + " x "
                                + spec.evenHeight());
            }
        }
        if (formats.contains(AnimationFormat.GIF) && spec.fps() > GifWriter.MAX_FPS) {
            errors.warn(
                    "slow-gif",
                    "/fps",
                    "a GIF shows at most " + GifWriter.MAX_FPS + " frames a second, so it plays slower than "
                            + Words.number(spec.fps()));
        }
    }

    private static void warnOfUnusedFields(FramePlanner framePlanner, ValidationErrors errors) {
        RenderRequest render = framePlanner.render();
        errors.noEffect(render.formats(), "/render/formats", "a film's own formats say which files it makes");
        errors.noEffect(render.layers(), "/render/layers", "a film holds only pictures");
        errors.noEffect(render.axes(), "/render/axes", "a film holds only pictures");
        errors.noEffect(render.products(), "/render/products", "a film holds only pictures");
        for (Track track : framePlanner.tracks().all()) {
            Double given = track.parameter().of(render);
            if (track.parameter().name().startsWith("products.")) {
                errors.noEffect(track, track.pointer(), "a film holds only pictures");
            } else if (!track.values().get(0).equals(given)) {
                errors.noEffect(given, "/render" + track.parameter().pointer(), "a track sets it in every frame");
            }
        }
        if (framePlanner.frames() > 1 && framePlanner.tracks().all().stream().noneMatch(Track::moves)) {
            errors.warn("still", "/tracks", "no track changes anything, so all frames are the same");
        }
    }

    /** What the frames so far have in common. */
    private static final class Estimate {
        private final RenderRequest given;
        private final AnimatedParameter brightnessScale;
        private @Nullable RenderPlan first;
        private @Nullable Object common;
        private double minScale = Double.POSITIVE_INFINITY;
        private double coreSeconds;

        Estimate(RenderRequest given) {
            this.given = given;
            brightnessScale = AnimatedParameter.named(BRIGHTNESS_SCALE, AnimatedParameter.allOf(given))
                    .orElseThrow();
        }

        void add(RenderPlan frame, double seconds) {
            common = first == null ? frame.request() : Records.common(common, frame.request(), given);
            first = first == null ? frame : first;
            minScale = Math.min(minScale, requireNonNullElse(brightnessScale.of(frame.request()), minScale));
            coreSeconds += seconds;
        }

        /** The scene with those defaults that are the same in every frame. */
        RenderRequest echo(FramePlanner framePlanner) {
            RenderRequest echo = ((RenderRequest) requireNonNull(common)).withOutputsOf(given);
            // This default would follow a changing temperature, and so undo the steady exposure.
            boolean scaleVaries = Double.isFinite(minScale) && brightnessScale.of(echo) == null;
            return scaleVaries && framePlanner.tracks().named(BRIGHTNESS_SCALE).isEmpty()
                    ? brightnessScale.set(echo, minScale)
                    : echo;
        }
    }
}
