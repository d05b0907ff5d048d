package umbra.orbits;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Units;
import umbra.orbits.plots.PlotOptions;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

record PlotRequest(
        @Field(
                description = "The panels of orbit.svg, from the left. Default: all three.",
                minItems = 1,
                maxItems = 3,
                example = "[\"above\"]")
        @Nullable
        List<PlotOptions.Viewpoint> views,

        @Field(description = "In place of the plots' own title.", example = "Light is bent") @Nullable
        String title,

        @Field(
                description = "The legend's words, one for each start or one for each run. Equal words share a colour.",
                minItems = 1,
                maxItems = 1000,
                example = "[\"a comet\"]")
        @Nullable
        List<String> labels,

        @Field(
                description = "How far each panel reaches from the hole. Default: far enough to show the paths.",
                unit = "M, or m",
                above = 0,
                example = "20")
        @Nullable
        Double halfWidth,

        @Field(
                description = "Adds potential.svg and potential.csv: the effective potential. Default: false.",
                example = "true")
        @Nullable
        Boolean potential) {

    static final PlotRequest NONE = new PlotRequest(null, null, null, null, null);

    private static final int MAX_TITLE = 120;
    private static final int MAX_LABEL = 60;
    private static final Interval HALF_WIDTHS = new Interval(1e-9, 1e18);

    PlotRequest withDefaults() {
        return new PlotRequest(
                requireNonNullElse(views, List.of(PlotOptions.Viewpoint.values())),
                title,
                labels,
                halfWidth,
                requireNonNullElse(potential, false));
    }

    void check(Units units, ValidationErrors errors) {
        if (views != null && Set.copyOf(views).size() < views.size()) {
            errors.reject("/plot/views", "views names a view twice; name each once");
        }
        checkLength(title, MAX_TITLE, "/plot/title", errors);
        for (int i = 0; labels != null && i < labels.size(); i++) {
            checkLength(labels.get(i), MAX_LABEL, "/plot/labels/" + i, errors);
        }
        if (halfWidth != null && !HALF_WIDTHS.contains(halfWidth / units.length())) {
            errors.reject(
                    "/plot/halfWidth",
                    "halfWidth " + Words.number(halfWidth) + " is out of range; use a number between "
                            + Words.number(HALF_WIDTHS.min() * units.length(), 3) + " and "
                            + Words.number(HALF_WIDTHS.max() * units.length(), 3));
        }
    }

    void checkLabelCount(int starts, int runs, ValidationErrors errors) {
        if (labels != null && labels.size() != starts && labels.size() != runs) {
            errors.reject(
                    "/plot/labels",
                    "the number of labels is " + labels.size() + "; give " + starts + ", one for each start"
                            + (runs == starts ? "" : ", or " + runs + ", one for each run"));
        }
    }

    private static void checkLength(@Nullable String text, int most, String pointer, ValidationErrors errors) {
        if (text != null && text.codePointCount(0, text.length()) > most) {
            errors.reject(pointer, Words.quoted(text) + " is too long for a plot; use at most " + most + " characters");
        }
    }

    PlotOptions options(Units units) {
        return new PlotOptions(
                requireNonNullElse(views, List.of(PlotOptions.Viewpoint.values())),
                title,
                halfWidth == null ? null : halfWidth / units.length());
    }
}
