package umbra.formats.plot;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dashes an SVG dash array
 */
public record Pen(String color, double width, String dashes) {

    private static final String SOLID = "none";

    /** Okabe and Ito's colours, which the colour-blind can tell apart, without their yellow, and three of Tol's. */
    private static final List<String> SERIES =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933", "#777777");

    public static Pen solid(String color, double width) {
        return new Pen(color, width, SOLID);
    }

    /** The pen of a plot's n-th series, from 0. */
    public static Pen series(int index, double width) {
        return solid(SERIES.get(index % SERIES.size()), width);
    }

    public Pen dashed() {
        return new Pen(color, width, "8 7");
    }
}
