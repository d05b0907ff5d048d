package umbra.orbits;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Solver;
import umbra.engine.numerics.Interval;
import umbra.engine.orbit.CostEstimate;
import umbra.engine.orbit.DefaultDuration;
import umbra.engine.orbit.Deflection;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.spacetimes.BlackHole;
import umbra.spacetimes.UnitSystem;
import umbra.starts.OrbitStart;
import umbra.starts.StartResolver;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** The one place that fills in an orbit request's defaults, checks it, and converts its units. */
final class OrbitPlanner {
    private static final String ALL = Words.of(OrbitRequest.All.ALL);

    private static final long DEFAULT_POINTS = 1001;
    private static final Interval DURATIONS = new Interval(1e-60, 1e60);

    /** Seconds of one core, to format and store a row, and to set up and draw a run. */
    private static final double PER_ROW = 1e-5;

    private static final double PER_RUN = 2e-3;

    private final OrbitRequest given;

    /** Null for a job that is already accepted, which a lowered limit must not fail. */
    private final @Nullable Limits limits;

    private final ValidationErrors errors;
    private final UnitSystem unitSystem;
    private final BlackHole blackHole;
    private final Units units;
    private final List<String> choices;

    private OrbitPlanner(OrbitRequest given, @Nullable Limits limits, ValidationErrors errors) {
        this.given = given;
        this.limits = limits;
        this.errors = errors;
        unitSystem = requireNonNullElse(given.units(), UnitSystem.GEOMETRIC);
        blackHole = BlackHole.withDefaults(given.blackHole());
        units = unitSystem.of(blackHole);
        choices = requireNonNullElse(given.methods(), List.of(Words.of(Method.CARTER)));
    }

    /** Ends the request with all the errors that can be found, if there is any. */
    static OrbitPlan submitted(OrbitRequest given, Limits limits, ValidationErrors errors) {
        return new OrbitPlanner(given, limits, errors).plan();
    }

    static OrbitPlan accepted(OrbitRequest request) {
        return new OrbitPlanner(request, null, new ValidationErrors()).plan();
    }

    private OrbitPlan plan() {
        List<OrbitStart> starts = givenStarts();
        OrbitParticle particle = OrbitParticle.withDefaults(given.particle(), starts);
        PlotRequest plot = requireNonNullElse(given.plot(), PlotRequest.NONE);
        plot.check(units, errors);
        checkDuration();
        checkRows((long) starts.size()
                * (choices.contains(ALL) ? 1 : choices.stream().distinct().count()));
        List<Geodesic> geodesics = resolve(starts, particle);
        errors.throwIfAny();

        double duration = given.duration() != null ? given.duration() : defaultDuration(geodesics);
        List<CostEstimate> costs = geodesics.stream()
                .map(start -> CostEstimate.of(start, duration / units.time()))
                .toList();
        long steps = given.steps() != null
                ? given.steps()
                : costs.stream().mapToLong(CostEstimate::fixedSteps).max().orElseThrow();
        List<OrbitPlan.Task> tasks = tasks(geodesics, costs, steps);
        checkRows(tasks.size());
        plot.checkLabelCount(starts.size(), tasks.size(), errors);
        errors.throwIfAny();

        long points = points(tasks.size());
        double coreSeconds = tasks.size() * (PER_RUN + points * PER_ROW)
                + geodesics.stream().filter(Deflection::isDefined).count() * Deflection.SECONDS
                + checkWork(tasks);
        Optional<Integration> solved = any(tasks, each -> each.method().takesSolver());
        Optional<Integration> adaptive = solved.filter(each -> !each.hasFixedStep());
        Optional<Integration> fixed = any(tasks, Integration::hasFixedStep);
        OrbitRequest filled = new OrbitRequest(
                unitSystem,
                blackHole,
                particle,
                given.start() == null ? null : given.start().withDefaults(),
                given.starts() == null
                        ? null
                        : starts.stream().map(OrbitStart::withDefaults).toList(),
                duration,
                points,
                choices,
                used(solved.map(Integration::solver), given.solver(), "/solver", "no method here takes one"),
                used(
                        adaptive.map(Integration::tolerance),
                        given.tolerance(),
                        "/tolerance",
                        "no solver here is adaptive"),
                used(fixed.map(Integration::steps), given.steps(), "/steps", "no method here has a fixed step"),
                given.spacing(),
                given.momenta(),
                given.plot() == null ? null : plot.withDefaults());
        return new OrbitPlan(
                filled, units, geodesics, tasks, duration / units.time(), Math.toIntExact(points), coreSeconds);
    }

    private List<OrbitStart> givenStarts() {
        if (given.start() != null && given.starts() != null) {
            errors.reject("/starts", "starts cannot stand beside start; put every start in the list");
        } else if (given.start() == null
                && given.starts() == null
                && !errors.hasErrorAt("/start")
                && !errors.hasErrorAt("/starts")) {
            errors.reject(
                    "/start",
                    "start is required; give one such as {\"r\": 10, \"phiDot\": 0.04} or"
                            + " {\"elements\": {\"periapsis\": 8, \"apoapsis\": 20}}, or a list of starts");
        }
        return given.start() != null ? List.of(given.start()) : requireNonNullElse(given.starts(), List.of());
    }

    /** The starts that are possible. Each other one, and each method that does not fit, is an error. */
    private List<Geodesic> resolve(List<OrbitStart> starts, OrbitParticle givenParticle) {
        Spacetime spacetime = blackHole.spacetime(units, errors, "/blackHole");
        if (spacetime == null || errors.hasErrorAt("/particle") || errors.hasErrorAt("/units")) {
            return List.of();
        }
        Particle particle = givenParticle.resolve(spacetime, errors);
        checkMethods(method -> method.whyUnsupported(spacetime, particle), "");
        StartResolver resolver = new StartResolver(spacetime, particle, units, errors);
        List<Geodesic> geodesics = new ArrayList<>();
        for (int i = 0; i < starts.size() && !errors.hasErrorAt("/particle"); i++) {
            boolean listed = given.start() == null;
            String where = listed ? " (start " + i + ")" : "";
            resolver.resolve(starts.get(i), listed ? "/starts/" + i : "/start").ifPresent(geodesic -> {
                geodesics.add(geodesic);
                checkMethods(method -> method.whyUnsupported(geodesic), where);
            });
        }
        return geodesics;
    }

    private void checkMethods(Function<Method, Optional<String>> whyUnsupported, String where) {
        for (int i = 0; i < choices.size(); i++) {
            String pointer = "/methods/" + i;
            if (!choices.get(i).equals(ALL) && !errors.hasErrorAt(pointer)) {
                Method method = Words.constant(Method.class, choices.get(i));
                whyUnsupported
                        .apply(method)
                        .ifPresent(reason -> errors.reject(
                                pointer,
                                Words.of(method) + " " + reason + where
                                        + "; use carter, or all for each method that fits"));
            }
        }
    }

    private void checkDuration() {
        if (given.duration() != null && !DURATIONS.contains(given.duration() / units.time())) {
            errors.reject(
                    "/duration",
                    "duration " + Words.number(given.duration()) + " is out of range; use a number between "
                            + Words.number(DURATIONS.min() * units.time(), 3) + " and "
                            + Words.number(DURATIONS.max() * units.time(), 3));
        }
    }

    /** In the caller's units, rounded up to three digits. */
    private double defaultDuration(List<Geodesic> geodesics) {
        double longest =
                geodesics.stream().mapToDouble(DefaultDuration::natural).max().orElseThrow();
        double within = Math.min(Math.max(longest, 10 * DURATIONS.min()), DURATIONS.max() / 10);
        return BigDecimal.valueOf(within * units.time())
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
    }

    private long points(long runs) {
        long allowed = limits == null ? DEFAULT_POINTS : limits.orbitRows() / Math.max(1, runs);
        return requireNonNullElse(given.points(), Math.max(2, Math.min(DEFAULT_POINTS, allowed)));
    }

    private void checkRows(long runs) {
        if (limits != null && !errors.hasErrorAt("/points")) {
            // A cast of a double saturates where a product of longs would wrap.
            LimitValidator.checkOrbitRows(limits, errors, "/points", (long) ((double) runs * points(runs)));
        }
    }

    private List<OrbitPlan.Task> tasks(List<Geodesic> geodesics, List<CostEstimate> costs, long steps) {
        List<Method> methods = choices.stream()
                .flatMap(choice -> choice.equals(ALL)
                        ? Stream.of(Method.values())
                        : Stream.of(Words.constant(Method.class, choice)))
                .distinct()
                .toList();
        List<OrbitPlan.Task> tasks = new ArrayList<>();
        for (int i = 0; i < geodesics.size(); i++) {
            for (Method method : methods) {
                if (method.whyUnsupported(geodesics.get(i)).isEmpty()) {
                    Integration integration = integration(method, steps);
                    double measuring = given.spacing() == OrbitRequest.Spacing.ADAPTIVE
                            ? costs.get(i).secondsToMeasure(integration)
                            : 0;
                    tasks.add(new OrbitPlan.Task(i, integration, costs.get(i).seconds(integration) + measuring));
                }
            }
        }
        return tasks;
    }

    private Integration integration(Method method, long steps) {
        Double tolerance = method.takesSolver() ? given.tolerance() : null;
        return new Integration(
                method,
                requireNonNullElse(given.solver(), Solver.DOP853),
                requireNonNullElse(tolerance, Integration.DEFAULT_TOLERANCE),
                steps);
    }

    private double checkWork(List<OrbitPlan.Task> tasks) {
        double seconds = tasks.stream().mapToDouble(OrbitPlan.Task::coreSeconds).sum();
        OrbitPlan.Task costliest = tasks.stream()
                .max(Comparator.comparingDouble(OrbitPlan.Task::coreSeconds))
                .orElseThrow();
        if (limits != null) {
            boolean fixed = costliest.integration().hasFixedStep();
            String wayOut = fixed
                    ? "use fewer steps, starts or methods"
                    : "use a shorter duration, a larger tolerance, or fewer starts or methods";
            LimitValidator.checkWork(limits, errors, fixed ? "/steps" : "/duration", seconds, wayOut);
        }
        return seconds;
    }

    /** A setting, if some run uses it. If none does and the caller gave it, there is a warning. */
    private <T> @Nullable T used(Optional<T> setting, @Nullable T asGiven, String pointer, String because) {
        if (setting.isEmpty()) {
            errors.noEffect(asGiven, pointer, because);
        }
        return setting.orElse(null);
    }

    private static Optional<Integration> any(List<OrbitPlan.Task> tasks, Predicate<Integration> test) {
        return tasks.stream().map(OrbitPlan.Task::integration).filter(test).findFirst();
    }
}
