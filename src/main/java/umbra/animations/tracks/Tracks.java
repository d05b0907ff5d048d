package umbra.animations.tracks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.camera.CameraRequest;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/**
 * All that moves in a film of so many frames.
 *
 * @param observed whether its frames are observations
 */
public record Tracks(List<Track> all, int frames, boolean observed) {

    public static final String TIME = "time";
    private static final Set<String> SKY = Set.of("sky.rotation", "sky.brightness");
    private static final String FILAMENTS = "disk.filaments";
    private static final String FEATURES = "disk.features.";
    private static final Pattern RIDE_PATH = Pattern.compile("(blackHole|camera\\.ride\\.start)\\..*|sky\\.radius");
    private static final Set<String> SIZE = Set.of("image.width", "image.height", "image.bitDepth");

    /** Those of the given tracks that have no error. */
    public static Tracks read(
            Map<String, TrackRequest> given, RenderRequest render, int frames, ValidationErrors errors) {
        List<AnimatedParameter> known = AnimatedParameter.allOf(render);
        List<Track> tracks = new ArrayList<>();
        given.forEach((name, written) -> {
            String pointer =
                    "/tracks/" + Words.shortened(name).replace("~", "~0").replace("/", "~1");
            AnimatedParameter parameter = AnimatedParameter.named(name, known).orElse(null);
            if (SIZE.contains(name)) {
                errors.reject(
                        pointer,
                        "all frames have one size and bit depth; give " + name
                                + " in render, and leave this track out");
            } else if (parameter != null) {
                if (!errors.hasErrorAt(pointer)) {
                    Track track = new Track(parameter, written.keys());
                    checkValues(track, written.values() != null ? pointer : pointer + "/values", errors);
                    checkPlaces(track, errors);
                    if (!errors.hasErrorAt(pointer)) {
                        tracks.add(track);
                    }
                }
            } else if (!name.startsWith(FEATURES) || !errors.hasErrorAt("/render/disk/features")) {
                errors.reject(pointer, whyUnknown(name, known));
            }
        });
        boolean observed = render.isObserved()
                || tracks.stream()
                        .anyMatch(track -> track.parameter()
                                .set(render, track.values().get(0))
                                .isObserved());
        return new Tracks(List.copyOf(tracks), frames, observed);
    }

    private static String whyUnknown(String name, List<AnimatedParameter> known) {
        return "the track "
                + AnimatedParameter.whyUnknown(
                        name,
                        known.stream()
                                .filter(each -> !SIZE.contains(each.name()))
                                .toList());
    }

    /** Between two values in range all are in range, so only those that were given need a look. */
    private static void checkValues(Track track, String pointer, ValidationErrors errors) {
        AnimatedParameter parameter = track.parameter();
        for (int i = 0; i < track.values().size(); i++) {
            double value = track.values().get(i);
            Optional<String> whyInvalid = parameter.whyInvalid(value);
            if (whyInvalid.isPresent()) {
                errors.reject(pointer + "/" + i, whyInvalid.get());
            } else if (track.keys().scale() == Keyframes.Scale.LOG && value <= 0) {
                errors.reject(
                        pointer + "/" + i,
                        parameter.name() + " " + Words.number(value)
                                + " has no logarithm; use values above 0, or the scale linear");
            }
        }
    }

    private static void checkPlaces(Track track, ValidationErrors errors) {
        List<Double> at = track.keys().at();
        if (at == null) {
            return;
        }
        String pointer = track.pointer() + "/at";
        int keys = track.values().size();
        if (at.size() != keys) {
            errors.reject(pointer, "at has " + at.size() + " places for " + keys + " values; give one for each");
            return;
        }
        for (int i = 0; i < keys; i++) {
            double place = at.get(i);
            if (i == 0 ? place != 0 : place <= at.get(i - 1) || (i == keys - 1 && place != 1)) {
                errors.reject(
                        pointer + "/" + i,
                        "at " + Words.number(place) + " is out of place; rise from 0 at the first key to 1 at the last,"
                                + " and repeat a value to hold it");
            }
        }
    }

    /** The request of one frame. */
    public RenderRequest applyTo(RenderRequest render, int frame) {
        for (Track track : all) {
            render = track.parameter().set(render, track.at(frame, frames));
        }
        return render;
    }

    public Optional<Track> named(String name) {
        return all.stream()
                .filter(track -> track.parameter().name().equals(name))
                .findFirst();
    }

    /** The track of the number at this place in a render request. */
    public Optional<Track> at(String pointer) {
        return all.stream()
                .filter(track -> track.parameter().pointer().equals(pointer))
                .findFirst();
    }

    /** Whether every frame has the same rays. An observation spends its rays where the light of each frame needs them. */
    public boolean shareRays() {
        return !observed && all.stream().filter(Track::moves).allMatch(Tracks::keepsRays);
    }

    /** A disk whose filaments are 0 may have no features at all, and is then traced without their delays. */
    private static boolean keepsRays(Track track) {
        String name = track.parameter().name();
        return name.equals(TIME)
                || SKY.contains(name)
                || name.startsWith(FEATURES)
                || (name.equals(FILAMENTS) && Collections.min(track.values()) > 0);
    }

    /** Whether each frame rides a path of its own. */
    public boolean moveTheRide(RenderRequest render) {
        CameraRequest camera = applyTo(render, 0).camera();
        return camera != null
                && camera.ride() != null
                && all.stream()
                        .anyMatch(track -> track.moves()
                                && RIDE_PATH.matcher(track.parameter().name()).matches());
    }

    public boolean moveTheSky() {
        return all.stream().anyMatch(track -> SKY.contains(track.parameter().name()) && track.moves());
    }

    /** Such as "frame 3 (time 40, camera.distance 100)". */
    public String describe(int frame) {
        return "frame " + frame
                + all.stream()
                        .map(track -> track.parameter().name() + " " + Words.number(track.at(frame, frames), 7))
                        .collect(joining(", ", " (", ")"));
    }
}
