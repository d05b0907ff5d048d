package umbra.animations;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import umbra.renders.RenderRequest;
import umbra.web.Checks;
import umbra.web.Spelling;
import umbra.web.Words;

/** All that moves in a film of so many frames. */
record Tracks(List<Track> all, int frames) {

    static final String TIME = "time";
    private static final String SKY_ROTATION = "sky.rotation";
    private static final String FEATURES = "disk.features.";
    private static final Set<String> SIZE = Set.of("image.width", "image.height");

    /** Those of the given tracks that have no fault. */
    static Tracks read(Map<String, List<Double>> given, RenderRequest render, int frames, Checks checks) {
        List<Knob> knobs = Knob.allOf(render);
        List<Track> tracks = new ArrayList<>();
        given.forEach((name, values) -> {
            String pointer =
                    "/tracks/" + Words.shortened(name).replace("~", "~0").replace("/", "~1");
            Knob knob = Knob.named(name, knobs).orElse(null);
            if (SIZE.contains(name)) {
                checks.fault(
                        pointer, "all frames have one size; give " + name + " in render, and leave this track out");
            } else if (knob != null) {
                Track track = new Track(knob, values);
                if (isValid(track, checks)) {
                    tracks.add(track);
                }
            } else if (!name.startsWith(FEATURES) || !checks.isFaulty("/render/disk/features")) {
                checks.fault(pointer, whyUnknown(name, knobs));
            }
        });
        return new Tracks(List.copyOf(tracks), frames);
    }

    private static String whyUnknown(String name, List<Knob> knobs) {
        List<String> names = knobs.stream()
                .map(Knob::name)
                .filter(each -> !SIZE.contains(each))
                .toList();
        String fault = "the track " + Words.quoted(name) + " names no number of the render; ";
        if (name.matches("disk\\.features\\.\\d+\\..*")) {
            String item = name.substring(0, name.indexOf('.', FEATURES.length()) + 1);
            if (names.stream().noneMatch(each -> each.startsWith(item))) {
                return fault + "add that item to render.disk.features, whose first is 0";
            }
        }
        String nearest = names.stream()
                .filter(each -> each.endsWith("." + name))
                .findFirst()
                .or(() -> Spelling.nearest(name, names))
                .orElseThrow();
        return fault + "the nearest is \"" + nearest + "\"";
    }

    /** Between two values in range all are in range, so only those that were given need a look. */
    private static boolean isValid(Track track, Checks checks) {
        Knob knob = track.knob();
        for (int i = 0; i < track.values().size(); i++) {
            double value = track.values().get(i);
            boolean inRange = knob.range().contains(value);
            if (!inRange || (knob.isWhole() && value != Math.rint(value))) {
                checks.fault(
                        track.pointer() + "/" + i,
                        knob.name() + " " + Words.number(value)
                                + (inRange ? " is not a whole number" : " is out of range") + "; use "
                                + knob.range().describe(knob.isWhole()));
            }
        }
        return !checks.isFaulty(track.pointer());
    }

    /** The request of one frame. */
    RenderRequest applyTo(RenderRequest render, int frame) {
        for (Track track : all) {
            render = track.knob().set(render, track.at(frame, frames));
        }
        return render;
    }

    Optional<Track> named(String name) {
        return all.stream().filter(track -> track.knob().name().equals(name)).findFirst();
    }

    /** The track of the number at this place in a render request. */
    Optional<Track> at(String pointer) {
        return all.stream()
                .filter(track -> track.knob().pointer().equals(pointer))
                .findFirst();
    }

    /** Whether every frame has the same rays. */
    boolean shareRays() {
        return all.stream()
                .filter(Track::moves)
                .map(track -> track.knob().name())
                .allMatch(name -> name.equals(TIME) || name.equals(SKY_ROTATION) || name.startsWith(FEATURES));
    }

    boolean moveTheSky() {
        return named(SKY_ROTATION).filter(Track::moves).isPresent();
    }

    /** Such as "frame 3 (time 40, camera.distance 100)". */
    String describe(int frame) {
        return "frame " + frame
                + all.stream()
                        .map(track -> track.knob().name() + " " + Words.number(track.at(frame, frames), 7))
                        .collect(joining(", ", " (", ")"));
    }
}
