package umbra.renders.request.products;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.observation.Visibilities.Baseline;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.products.ProductsRequest.Spectrum;
import umbra.renders.request.products.ProductsRequest.Visibilities;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the products of an observation. Each is null after an error. */
record ObservedProductsResolver(Scene scene, ValidationErrors errors) {
    private static final String SPECTRUM = "/products/spectrum";
    private static final String VISIBILITIES = "/products/visibilities";
    private static final int DEFAULT_FREQUENCIES = 100;
    private static final int DEFAULT_BASELINES = 200;

    /** The default cuts end where a fringe is this many M wide. */
    private static final double FINEST_FRINGE = 1.3;

    @Nullable
    List<Double> spectrum(RecordBuilder<Spectrum> request) {
        Observation observation = observation(SPECTRUM);
        if (observation == null) {
            return null;
        }
        Interval band = observation.source().band();
        double highest = requireNonNullElse(request.get(Spectrum::max), band.max());
        double min = request.fill(Spectrum::min, highest > band.min() ? band.min() : Math.max(1, highest / 100));
        double max = request.fill(Spectrum::max, highest > min ? highest : Math.min(1e25, 100 * min));
        int points = request.fill(Spectrum::points, DEFAULT_FREQUENCIES);
        if (max < min || (max == min && points > 1)) {
            errors.reject(
                    SPECTRUM + "/max",
                    "max " + Words.number(max) + " is not above min " + Words.number(min)
                            + "; use a larger max or a smaller min");
            return null;
        }
        return IntStream.range(0, points)
                .mapToObj(i ->
                        i == 0 ? min : i == points - 1 ? max : min * StrictMath.pow(max / min, i / (points - 1.0)))
                .toList();
    }

    @Nullable
    List<Baseline> visibilities(RecordBuilder<Visibilities> request) {
        Observation observation = observation(VISIBILITIES);
        if (observation == null) {
            return null;
        }
        double nyquist = 0.5 / observation.pixelAngle(scene.camera(), scene.image());
        Visibilities given = request.build();
        List<Baseline> baselines = given.baselines() != null
                ? baselines(given, given.baselines())
                : cuts(request, Math.min(nyquist, 1 / (FINEST_FRINGE * observation.angleOfM())));
        if (baselines.stream().anyMatch(each -> Math.max(Math.abs(each.u()), Math.abs(each.v())) > nyquist)) {
            errors.warn(
                    "aliased",
                    VISIBILITIES,
                    "beyond " + Words.number(nyquist, 3)
                            + " wavelengths a fringe is narrower than two pixels, and the visibilities repeat; use more pixels or a narrower frame");
        }
        return baselines;
    }

    private List<Baseline> baselines(Visibilities given, List<List<Double>> pairs) {
        errors.noEffect(given.max(), VISIBILITIES + "/max", "baselines are given");
        errors.noEffect(given.points(), VISIBILITIES + "/points", "baselines are given");
        List<Baseline> baselines = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            List<Double> pair = pairs.get(i);
            if (pair.size() == 2) {
                baselines.add(new Baseline(pair.get(0), pair.get(1)));
            } else {
                errors.reject(
                        VISIBILITIES + "/baselines/" + i,
                        "this baseline has " + pair.size() + " numbers; use a pair [u, v]");
            }
        }
        return baselines;
    }

    private List<Baseline> cuts(RecordBuilder<Visibilities> request, double longest) {
        double max =
                request.fill(Visibilities::max, ResolveContext.round(Math.min(longest, 1e30), 2, RoundingMode.DOWN));
        int points = request.fill(Visibilities::points, DEFAULT_BASELINES);
        // The spin axis points so far east of north.
        double roll = Math.toRadians(scene.camera().roll() % 360);
        double east = StrictMath.sin(roll);
        double north = StrictMath.cos(roll);
        return Stream.of(new Baseline(east, north), new Baseline(north, -east))
                .flatMap(unit -> IntStream.range(0, points)
                        .mapToDouble(i -> max * i / (points - 1))
                        .mapToObj(length -> new Baseline(length * unit.u(), length * unit.v())))
                .toList();
    }

    private @Nullable Observation observation(String pointer) {
        if (scene.observation() == null && !errors.hasErrorAt("/observation")) {
            errors.reject(
                    pointer,
                    "this product is in janskys, and needs a telescope; add \"observation\": {}, with its distance and frequency");
        }
        return errors.hasErrorAt("/camera") || errors.hasErrorAt(pointer) ? null : scene.observation();
    }
}
