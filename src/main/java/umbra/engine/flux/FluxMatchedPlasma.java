package umbra.engine.flux;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Camera;
import umbra.engine.observation.Telescope;
import umbra.engine.plasma.PlasmaSource;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.mino.Kernel;

/**
 * A plasma with just as much gas as gives its frame a certain flux. That takes a dozen small pictures, so it is found
 * only when the light is first needed: planning a film must not search for each of its frames.
 */
public final class FluxMatchedPlasma implements StokesSource {

    // The search runs on the first of these pictures, and is corrected on the second. A smaller scene serves itself.
    private static final int ROUGH_SIDE = 24;
    private static final int FINE_SIDE = 64;
    private static final int FINE_SAMPLES = 4;

    /** In a frame that is wider than so many M, one ray for each rough pixel could miss the bright gas. */
    private static final double WIDE_FRAME = 48;

    // About how often each is measured.
    private static final int ROUGH_TRIALS = 14;
    private static final int FINE_TRIALS = 3;

    /** A flux that is missed by more than this share is out of reach. */
    private static final double MAX_MISS = 3e-3;

    private final Scene scene;
    private final Scene rough;
    private final Scene fine;
    private final PlasmaSource guess;
    private final double flux;
    private final Function<FluxSearch.Trial, RuntimeException> outOfReach;
    private @Nullable PlasmaSource found;

    /**
     * @param scene an observed one, whose own source is ignored
     * @param flux in Jy
     * @param outOfReach makes the exception to throw, from the trial that came nearest
     */
    public FluxMatchedPlasma(
            Scene scene, PlasmaSource guess, double flux, Function<FluxSearch.Trial, RuntimeException> outOfReach) {
        this.scene = scene;
        this.guess = guess;
        this.flux = flux;
        this.outOfReach = outOfReach;
        Camera camera = scene.camera();
        double frame = camera.pixelSize(scene.image())
                * Math.max(scene.image().width(), scene.image().height())
                * (camera.isAtInfinity() ? 1 : camera.distance());
        rough = smaller(ROUGH_SIDE, frame > WIDE_FRAME ? 2 : 1);
        fine = smaller(FINE_SIDE, FINE_SAMPLES);
    }

    /** The plasma of a source that is one, with its flux matched if need be. */
    public static Optional<PlasmaSource> plasmaOf(StokesSource source) {
        if (source instanceof FluxMatchedPlasma matched) {
            return Optional.of(matched.found(Progress.NONE));
        }
        return source instanceof PlasmaSource plasma ? Optional.of(plasma) : Optional.empty();
    }

    private Scene smaller(int side, int samples) {
        Scene small = scene.thumbnail(side, samples);
        return Telescope.rays(scene) <= 1.5 * Telescope.rays(small) ? scene : small;
    }

    /** Searches roughly now, so that a flux out of reach is refused at once. */
    public void check() {
        if (isMissed(search(rough, Progress.NONE)
                .within(guess.plasma().gas().amount().range()))) {
            found(Progress.NONE);
        }
    }

    private synchronized PlasmaSource found(Progress progress) {
        if (found == null) {
            FluxSearch search = search(rough, progress);
            FluxSearch.Trial best = search.within(guess.plasma().gas().amount().range());
            if (Telescope.rays(fine) != Telescope.rays(rough)) {
                best = search(fine, progress).near(best.amount(), search);
            }
            if (isMissed(best)) {
                throw outOfReach.apply(best);
            }
            found = guess.withAmount(best.amount());
        }
        return found;
    }

    private boolean isMissed(FluxSearch.Trial trial) {
        return Math.abs(trial.flux() / flux - 1) > MAX_MISS;
    }

    private FluxSearch search(Scene picture, Progress progress) {
        Workers workers = new Workers(Runnable::run, 1, progress.withoutReports());
        return new FluxSearch(flux, amount -> measure(picture, amount, workers));
    }

    private double measure(Scene picture, double amount, Workers workers) {
        Observation observation = Objects.requireNonNull(picture.observation()).withSource(guess.withAmount(amount));
        return new Telescope(picture.withObservation(observation), Kernel.fastest(), workers)
                .measure()
                .image()
                .total()
                .i();
    }

    @Override
    public Sampler newSampler(double frequency, Kernel kernel, Progress progress) {
        return found(progress).newSampler(frequency, kernel, progress);
    }

    @Override
    public Spectrometer newSpectrometer(double[] frequencies, Kernel kernel, Progress progress) {
        return found(progress).newSpectrometer(frequencies, kernel, progress);
    }

    /** With the search's work spread over the picture's rays. */
    @Override
    public double secondsPerRay(int frequencies) {
        double searched = ROUGH_TRIALS * Telescope.rays(rough) + FINE_TRIALS * Telescope.rays(fine);
        return guess.secondsPerRay(frequencies) + guess.secondsPerRay(1) * searched / Telescope.rays(scene);
    }
}
