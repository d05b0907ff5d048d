package umbra.renders.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.util.function.ThrowingSupplier;
import umbra.engine.scene.Scene;
import umbra.formats.image.PngWriter;
import umbra.renders.Scenes;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;

/** Extreme scenes as previews. No estimate is checked first, so only the counted work can stop them. */
class PreviewPropertiesTest {
    private static final double LIMIT = 0.01;
    private static final int THREADS = 2;
    private static final Limits LIMITS = new Binder(
                    new MapConfigurationPropertySource(Map.of("limits.preview-core-seconds", LIMIT)))
            .bindOrCreate("limits", Limits.class);
    private static final PreviewService PREVIEWS = new PreviewService(LIMITS, THREADS);

    @Property(seed = "31", tries = 150, shrinking = ShrinkingMode.OFF)
    void eachSucceedsOrIsRefusedAndNoneRunsFarPastItsLimit(@ForAll("requests") String request) {
        WorkBudget budget = new WorkBudget(LIMITS, "/image", "use fewer pixels", () -> {});
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            Scene scene = Scenes.of(request);
            budget.run(ThrowingSupplier.of(() -> {
                PREVIEWS.preview(
                        scene,
                        new PngWriter(png, scene.image().width(), scene.image().height(), Runnable::run),
                        budget);
                return png;
            }));
            assertThat(budget.spent()).isPositive().isLessThanOrEqualTo(LIMIT);
            assertThat(png.toByteArray()).containsSequence('I', 'E', 'N', 'D');
            Statistics.collect("drawn");
        } catch (ProblemException refusal) {
            assertThat(refusal.problem().status()).isEqualTo(422);
            // Each task counts its work about once a millisecond.
            assertThat(budget.spent()).isLessThan(2 * LIMIT);
            Statistics.collect(budget.spent() > 0 ? "stopped" : "invalid");
        }
        Statistics.coverage(outcomes -> {
            outcomes.check("drawn").count(count -> count >= 20);
            outcomes.check("stopped").count(count -> count >= 20);
        });
    }

    @Provide
    Arbitrary<String> requests() {
        return Arbitraries.randomValue(random -> """
            {'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, 'disk': %s, %s,
             'camera': {'distance': %s, 'inclination': %s, 'yaw': %s, 'projection': '%s'},
             'image': {'width': 17, 'height': 12, 'samples': %s}}\
            """.formatted(
                        any(random, 0, 1, -1, 0.9999999999999999, 1 + decades(random, -12, 0), decades(random, -3, 3)),
                        any(random, 0, 0, 0, 1.03, decades(random, -9, 3)),
                        any(random, 0, 0, -decades(random, -9, 0), decades(random, -9, -2)),
                        any(
                                random,
                                "{'enabled': false}",
                                "{'enabled': false}",
                                "{}",
                                "{'opticalDepth': 0.3, 'fade': 0.5}",
                                "{'features': [{'type': 'spiral'}]}"),
                        any(
                                random,
                                "'accuracy': 'standard'",
                                "'accuracy': 'high'",
                                "'accuracy': 'high'",
                                "'method': '" + any(random, "carter", "verlet", "euler-lagrange") + "'"),
                        any(random, decades(random, -6, 0), decades(random, 0, 1.5), decades(random, 0, 12)),
                        any(random, 0, 89.99999999999996, 90, 180 * random.nextDouble()),
                        any(random, 0, 85, 1e15),
                        any(random, "perspective", "equirectangular", "fisheye"),
                        any(random, 1, 4, 64)));
    }

    private static Object any(Random random, Object... values) {
        return values[random.nextInt(values.length)];
    }

    private static double decades(Random random, double min, double max) {
        return Math.pow(10, min + (max - min) * random.nextDouble());
    }
}
