package umbra.renders.request.plasma;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.flux.FluxMatchedPlasma;
import umbra.engine.flux.FluxSearch;
import umbra.engine.formula.Accelerator;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.Plasma;
import umbra.engine.plasma.PlasmaSource;
import umbra.engine.plasma.PlasmaView;
import umbra.engine.plasma.gas.Gas;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.Observation;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.DiskSurface;
import umbra.renders.request.context.ResolveContext;
import umbra.web.problem.ProblemException;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Records;
import umbra.web.validation.Words;

/** Fills in and checks the plasma, and makes it the source of an observation's light. */
public record PlasmaResolver(ResolveContext context, Accelerator accelerator) {

    private static final String PLASMA = "/plasma";
    private static final String INNER = "/plasma/innerRadius";
    private static final String OUTER = "/plasma/outerRadius";
    private static final Set<String> SHARED_FIELDS = Set.of("model", "innerRadius", "outerRadius", "flux");

    // In event horizons. Closer in, single precision cannot tell a radius from the horizon.
    private static final double DEFAULT_INNER = 1.01;
    private static final double MIN_INNER = 1.0001;

    // In M.
    private static final double DEFAULT_OUTER = 50;
    private static final double MAX_OUTER = 1e4;

    // As shares of the way from the event horizon to a cosmological one.
    private static final double DEFAULT_REACH = 0.8;
    private static final double MAX_REACH = 0.999;

    /** Ends the request if the scene's plasma cannot have the flux that is asked of it. */
    public static void checkFlux(Scene scene) {
        if (scene.observation() != null && scene.observation().source() instanceof FluxMatchedPlasma matched) {
            matched.check();
        }
    }

    /**
     * Gives the scene the plasma's light.
     *
     * @param scene observed, but as yet without the plasma's light. It comes back as it is after an error
     * @param subring null for all
     */
    public Scene resolve(RecordBuilder<PlasmaRequest> request, @Nullable Integer subring, Scene scene) {
        PlasmaRequest given = request.build();
        if (!hasHorizon() || !(scene.method() instanceof TraceMethod.Mino method)) {
            checkMethod(scene);
            return scene;
        }
        Interval radii = radii(request);
        if (context.hasErrorAt(INNER) || context.hasErrorAt(OUTER)) {
            return scene;
        }
        PlasmaRequest.Model model = request.fill(PlasmaRequest::model, PlasmaRequest.Model.RIAF);
        GasResolver resolver = GasResolver.of(model, context);
        warnOfOtherModelsFields(given, model, resolver.fields());
        Gas gas = resolver.resolve(request, radii);
        if (context.hasErrorAt(PLASMA)) {
            return scene;
        }
        Plasma plasma = new Plasma(
                context.spacetime(),
                requireNonNull(gas),
                radii,
                100 * Units.si(context.solarMasses()).length(),
                requireNonNullElse(subring, DiskSurface.ALL_SUBRINGS));
        plasma.whereFasterThanLight().ifPresent(place -> rejectFlow(place, request.build()));
        // Its estimate of the work follows some rays, which takes a valid scene.
        return context.errors().hasErrors() ? scene : lit(scene, plasma, method.accuracy(), given.flux());
    }

    private void warnOfOtherModelsFields(PlasmaRequest given, PlasmaRequest.Model model, Set<String> own) {
        List<FieldDescriptor> fields = FieldDescriptor.allOf(PlasmaRequest.class);
        @Nullable Object[] values = Records.values(PlasmaRequest.class, given);
        for (int i = 0; i < values.length; i++) {
            String name = fields.get(i).name();
            if (!own.contains(name) && !SHARED_FIELDS.contains(name)) {
                context.noEffect(values[i], PLASMA + "/" + name, "the model is " + Words.of(model));
            }
        }
    }

    private Scene lit(Scene scene, Plasma plasma, Accuracy accuracy, @Nullable Double flux) {
        Observation observation = requireNonNull(scene.observation());
        PlasmaView view = new PlasmaView(
                scene.camera(),
                scene.image(),
                scene.disk(),
                scene.skyRadius(),
                observation.polarized(),
                accuracy,
                scene.method().secondsPerRay(scene.geometry()));
        PlasmaSource source = new PlasmaSource(plasma, view, observation.frequency(), accelerator);
        if (flux == null) {
            return scene.withObservation(observation.withSource(source));
        }
        PlasmaSource guess = source.withAmount(plasma.gas().amount().typicalColumn() / plasma.lengthUnit());
        return scene.withObservation(observation.withSource(
                new FluxMatchedPlasma(scene, guess, flux, nearest -> outOfReach(flux, nearest, plasma))));
    }

    /** The search may run long after planning, so this error stands alone. */
    private ProblemException outOfReach(double flux, FluxSearch.Trial nearest, Plasma plasma) {
        String amount = plasma.gas().amount().name();
        boolean tooBright = flux > nearest.flux();
        return context.errors()
                .alone(
                        "/plasma/flux",
                        "no " + amount + " gives a flux of " + Words.number(flux) + " Jy: the "
                                + (tooBright ? "most" : "least")
                                + " that there is in this frame is " + Words.number(nearest.flux(), 4) + " Jy, at the "
                                + amount
                                + " "
                                + Words.number(nearest.amount(), 3) + "; use a "
                                + (tooBright
                                        ? "smaller flux, hotter gas, a wider frame or a smaller distance"
                                        : "larger flux, or a dimmer disk"));
    }

    private boolean hasHorizon() {
        if (context.spacetime().eventHorizon().isEmpty()) {
            context.reject(
                    PLASMA,
                    "a plasma needs an event horizon, and this is a naked singularity; use a smaller spin or charge");
        }
        return context.spacetime().eventHorizon().isPresent();
    }

    private void checkMethod(Scene scene) {
        if (!scene.lensing()) {
            context.reject(
                    "/lensing",
                    "a plasma lies round the hole, which lensing false takes away; use lensing true, or leave plasma out");
        } else if (scene.method() instanceof TraceMethod.Reference) {
            context.reject(
                    "/method",
                    "the paper's methods find only where a ray ends, and a plasma shines all along it; use the method auto");
        }
    }

    private Interval radii(RecordBuilder<PlasmaRequest> request) {
        boolean outerGiven = request.get(PlasmaRequest::outerRadius) != null;
        Interval exterior = context.spacetime().exterior();
        double nearest = MIN_INNER * exterior.min();
        double farthest = Math.min(MAX_OUTER, exterior.at(MAX_REACH));
        double inner = context.fillLength(request, PlasmaRequest::innerRadius, DEFAULT_INNER * exterior.min());
        double outer = context.fillLength(
                request, PlasmaRequest::outerRadius, Math.min(DEFAULT_OUTER, exterior.at(DEFAULT_REACH)));
        if (inner < nearest) {
            context.reject(
                    INNER,
                    "innerRadius " + context.show(inner) + (inner < exterior.min() ? " lies inside" : " lies on")
                            + " the event horizon at " + context.show(exterior.min()) + "; use "
                            + context.show(1.001 * exterior.min(), 5) + " or more");
        }
        if (outer > farthest) {
            context.reject(
                    OUTER,
                    "outerRadius " + context.show(outer)
                            + (farthest < MAX_OUTER
                                    ? " reaches the cosmological horizon at " + context.show(exterior.max(), 4)
                                    : " is out of range")
                            + "; use less than " + context.show(farthest, 4));
        } else if (outer <= inner && !context.hasErrorAt(INNER) && !context.hasErrorAt(OUTER)) {
            context.reject(
                    outerGiven ? OUTER : INNER,
                    "outerRadius " + context.show(outer) + " is not beyond innerRadius " + context.show(inner)
                            + ", so there is no room for gas; use a larger outerRadius or a smaller innerRadius");
        }
        return new Interval(inner, outer);
    }

    private void rejectFlow(Position place, PlasmaRequest filled) {
        double degrees = Math.toDegrees(Math.acos(place.cosTheta()));
        context.reject(
                "/plasma/rotation",
                "with rotation " + Words.number(requireNonNull(filled.rotation()))
                        + " the gas would move faster than light at r = "
                        + context.show(place.r(), 4) + " and θ = " + Words.number(degrees, 3)
                        + "°, so its flow is not timelike; use a smaller rotation, or radii that leave that place out");
    }
}
