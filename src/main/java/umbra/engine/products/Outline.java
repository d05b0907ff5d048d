package umbra.engine.products;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The edge of a shadow on a camera's screen, anticlockwise round the shadow.
 *
 * @param places of the points that have one; a flat screen has none for those behind it
 * @param behind how many points have none
 */
public record Outline(List<double[]> places, int behind) {

    /** Of an edge that goes round as its argument goes from 0 to 2π. */
    public static Outline of(DoubleFunction<Sightline> edge, ScreenMapping screen, int points) {
        List<double[]> places = new ArrayList<>();
        int beforeGap = 0;
        for (int i = 0; i < points; i++) {
            double[] place = screen.place(edge.apply(2 * Math.PI * i / points));
            if (place == null) {
                beforeGap = places.size();
            } else {
                places.add(place);
            }
        }
        // What is left of a cut outline begins at the cut, so that neighbours in the list are neighbours on the screen.
        Collections.rotate(places, -beforeGap);
        return new Outline(List.copyOf(places), points - places.size());
    }
}
