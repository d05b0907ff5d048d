package umbra.releases;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * Finds the released values that today's JSON lacks or has changed. Added fields do not count.
 *
 * @param tolerance relative, for numbers
 * @param varying the names of fields that must exist, with any value
 */
record JsonDiff(double tolerance, Set<String> varying) {
    static final JsonDiff EXACT = new JsonDiff(0, Set.of());

    /** Five digits are what the README promises of a ray. */
    static final JsonDiff RESULTS =
            new JsonDiff(1e-5, Set.of("seconds", "rays", "steps", "kernel", "encoder", "detail"));

    /** A default that is computed, such as the ISCO, may round differently. */
    static final JsonDiff REQUESTS = new JsonDiff(1e-12, Set.of());

    /** Below this size a result is mostly rounding error, so the tolerance stops shrinking. */
    private static final double MIN_SCALE = 1e-4;

    List<String> between(JsonNode released, JsonNode current) {
        List<String> differences = new ArrayList<>();
        compare("", released, current, differences);
        return differences;
    }

    private boolean matches(JsonNode released, JsonNode current) {
        if (!released.isNumber() || !current.isNumber()) {
            return released.equals(current);
        }
        double before = released.asDouble();
        double now = current.asDouble();
        return Double.isFinite(before)
                ? Math.abs(now - before) <= tolerance * Math.max(Math.abs(before), MIN_SCALE)
                : Double.compare(before, now) == 0;
    }

    private void compare(String pointer, JsonNode released, JsonNode current, List<String> differences) {
        if (released.isObject() && current.isObject()) {
            released.forEachEntry((name, value) -> {
                if (!varying.contains(name) || !current.has(name)) {
                    compare(pointer + "/" + name, value, current.path(name), differences);
                }
            });
        } else if (released.isArray() && current.isArray() && released.size() == current.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(pointer + "/" + i, released.get(i), current.get(i), differences);
            }
        } else if (!matches(released, current)) {
            differences.add(pointer + " was " + released + ", and is " + (current.isMissingNode() ? "gone" : current));
        }
    }
}
