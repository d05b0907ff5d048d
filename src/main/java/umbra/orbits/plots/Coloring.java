package umbra.orbits.plots;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import umbra.engine.geodesic.Ending;
import umbra.formats.plot.Pen;
import umbra.web.validation.Words;

/** What a path's colour tells: the caller's label, else its method if several are compared, else its start, or for a whole pencil its end. */
record Coloring(ToIntFunction<PlottedPath> series, Function<PlottedPath, String> label, double width) {

    private static final int MAX_STARTS_NAMED = 6;

    static Coloring of(List<PlottedPath> plotted) {
        int points = plotted.stream()
                .mapToInt(orbit -> orbit.plotPoints().points().size())
                .sum();
        double width = points < 3000 ? 2.4 : points < 20_000 ? 1.7 : 1.2;
        if (plotted.get(0).label() != null) {
            List<String> labels =
                    plotted.stream().map(PlottedPath::label).distinct().toList();
            return new Coloring(orbit -> labels.indexOf(orbit.label()), orbit -> orbit.label() + remark(orbit), width);
        }
        if (plotted.size() == 1
                || plotted.stream().map(PlottedPath::method).distinct().count() > 1) {
            return new Coloring(
                    orbit -> plotted.size() == 1 ? 0 : seriesOf(orbit.method()),
                    orbit -> Words.of(orbit.method()) + remark(orbit),
                    width);
        }
        if (plotted.size() <= MAX_STARTS_NAMED) {
            return new Coloring(PlottedPath::start, orbit -> "start " + orbit.start() + remark(orbit), width);
        }
        return new Coloring(orbit -> seriesOf(orbit.ending()), orbit -> outcome(orbit.ending()), width);
    }

    /** A method keeps its colour from plot to plot. */
    @SuppressWarnings("EnumOrdinal")
    static int seriesOf(Enum<?> constant) {
        return constant.ordinal();
    }

    Pen pen(PlottedPath orbit) {
        return Pen.series(series.applyAsInt(orbit), width);
    }

    private static String remark(PlottedPath orbit) {
        return orbit.ending() == Ending.DIVERGED ? " (diverged)" : "";
    }

    private static String outcome(Ending ending) {
        return switch (ending) {
            case COMPLETED -> "goes on";
            case HORIZON -> "falls in";
            case COSMOLOGICAL_HORIZON -> "leaves through the cosmological horizon";
            case ESCAPED -> "escapes";
            case SINGULARITY -> "hits the singularity";
            case DIVERGED -> "diverged";
        };
    }
}
