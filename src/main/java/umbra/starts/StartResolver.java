package umbra.starts;

import static java.util.Objects.requireNonNull;
import static umbra.starts.OrbitStart.orZero;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.ImpossibleStartException;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.numerics.Interval;
import umbra.engine.orbit.Constants;
import umbra.engine.orbit.Elements;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Turns a caller's start into the engine's, or notes why there can be no such start. */
public final class StartResolver {

    private static final double NEAREST = 1e-9;
    private static final double FARTHEST = 1e15;

    /** Where Δr is a smaller share of r², it has too few digits left to start from. */
    private static final double DEEPEST = 1e-12;

    /** The local energy per unit mass, or a photon's frequency, whose powers still fit a double. */
    private static final Interval ENERGIES = new Interval(1e-30, 1e15);

    private final Spacetime spacetime;
    private final Particle particle;
    private final Units units;
    private final ValidationErrors errors;

    public StartResolver(Spacetime spacetime, Particle particle, Units units, ValidationErrors errors) {
        this.spacetime = spacetime;
        this.particle = particle;
        this.units = units;
        this.errors = errors;
    }

    public Optional<Geodesic> resolve(OrbitStart start, String pointer) {
        refuseMixtures(start, pointer);
        if (errors.hasErrorAt(pointer)) {
            checkRadius(start.r(), pointer, "r");
            return Optional.empty();
        }
        OrbitStart filled = start.withDefaults();
        if (filled.impactParameter() != null) {
            return byImpactParameter(filled.impactParameter(), pointer + "/impactParameter");
        }
        return filled.elements() != null
                ? byElements(filled.elements(), pointer + "/elements")
                : byMotion(filled, pointer);
    }

    private void refuseMixtures(OrbitStart start, String pointer) {
        Map<String, @Nullable Object> others = new LinkedHashMap<>(start.rates());
        String given = "velocity, which fixes the rates";
        if (start.elements() != null || start.impactParameter() != null) {
            others.put("r", start.r());
            others.put("theta", start.theta());
            others.put("phi", start.phi());
            others.put("velocity", start.velocity());
            others.put("constants", start.constants());
            others.put("impactParameter", start.elements() != null ? start.impactParameter() : null);
            given = (start.elements() != null ? "elements, which fix" : "impactParameter, which fixes")
                    + " the whole start";
        } else if (start.constants() != null) {
            others.put("velocity", start.velocity());
            given = "constants, which fix the rates";
        } else if (start.velocity() == null) {
            return;
        }
        String rule = " cannot stand beside " + given + "; leave one of them out";
        others.forEach((name, value) -> {
            if (value != null) {
                errors.reject(pointer + "/" + name, name + rule);
            }
        });
    }

    private Optional<Geodesic> byImpactParameter(double given, String pointer) {
        double b = given / units.length();
        if (particle.isMassive()) {
            return refused(
                    pointer,
                    "impactParameter starts a photon, and this particle is massive; use a photon, or start it with r and constants");
        }
        if (spacetime.lambda() != 0) {
            return refused(
                    pointer,
                    "impactParameter needs flat space far away, so cosmologicalConstant must be 0; or start with r and constants");
        }
        if (Math.abs(b) > FARTHEST / 10) {
            return refused(
                    pointer,
                    "impactParameter " + Words.number(given) + " is too large; use a size of at most "
                            + length(FARTHEST / 10));
        }
        return Optional.of(Constants.byImpactParameter(spacetime, b));
    }

    private Optional<Geodesic> byMotion(OrbitStart start, String pointer) {
        if (start.r() == null) {
            errors.reject(pointer + "/r", "r is required; give a number " + allowedRadii() + ", or give elements");
        }
        if (!checkRadius(start.r(), pointer, "r")) {
            return Optional.empty();
        }
        Position at = Position.of(orZero(start.r()) / units.length(), orZero(start.theta()), orZero(start.phi()));
        OrbitStart.StartConstants given = start.constants();
        if (given != null) {
            Constants constants =
                    new Constants(given.energy(), orZero(given.angularMomentum()), orZero(given.carter()));
            return checked(() -> constants.startAt(spacetime, particle, at), pointer + "/constants", "constants");
        }
        OrbitStart.LocalVelocity velocity = start.velocity();
        if (velocity != null) {
            return checked(() -> byVelocity(at, velocity, pointer + "/velocity"), pointer + "/velocity", "rates");
        }
        return checked(() -> byRates(at, start, pointer), pointer, "rates");
    }

    private Geodesic byRates(Position at, OrbitStart start, String pointer) {
        double rDot = orZero(start.rDot()) / units.speed();
        double thetaDot = orZero(start.thetaDot()) * units.time();
        double phiDot = orZero(start.phiDot()) * units.time();
        Geodesic geodesic = InitialConditions.byRates(spacetime, particle, at, rDot, thetaDot, phiDot);
        if (at.isOnAxis() && orZero(start.phiDot()) != 0) {
            errors.noEffect(start.phiDot(), pointer + "/phiDot", "the start is on the axis");
        }
        return geodesic;
    }

    private Geodesic byVelocity(Position at, OrbitStart.LocalVelocity velocity, String pointer) {
        double r = orZero(velocity.r());
        double theta = orZero(velocity.theta());
        double phi = orZero(velocity.phi());
        Geodesic geodesic = InitialConditions.byVelocity(spacetime, particle, at, r, theta, phi);
        double speed = Math.hypot(r, Math.hypot(theta, phi));
        if (!particle.isMassive() && Math.abs(speed - 1) > 1e-3) {
            errors.warn(
                    "photon-speed",
                    pointer,
                    "velocity has size " + Words.number(speed, 4)
                            + ", but a photon moves at c; only its direction is used");
        }
        return geodesic;
    }

    /** The start, if it is possible and its energy can be followed. */
    private Optional<Geodesic> checked(Supplier<Geodesic> start, String pointer, String given) {
        Geodesic geodesic;
        try {
            geodesic = start.get();
        } catch (ImpossibleStartException e) {
            return refused(pointer, requireNonNull(e.getMessage()));
        }
        double energy = Math.sqrt(geodesic.localEnergySquared(geodesic.start()));
        if (ENERGIES.contains(energy)) {
            return Optional.of(geodesic);
        }
        return refused(
                pointer,
                "the start has a local energy of " + Words.number(energy, 3)
                        + ", outside the range from 1e-30 to 1e15 that can be followed; use "
                        + (energy < 1 ? "larger" : "smaller") + " " + given);
    }

    private Optional<Geodesic> byElements(OrbitStart.OrbitElements given, String pointer) {
        if (!particle.isMassive()) {
            return refused(
                    pointer,
                    "elements describe a massive particle's orbit; start a photon with r and a velocity or rates");
        }
        if (given.periapsis() == null) {
            return refused(pointer + "/periapsis", "periapsis is required; give a number " + allowedRadii());
        }
        double periapsis = orZero(given.periapsis());
        double apoapsis = orZero(given.apoapsis());
        checkRadius(periapsis, pointer, "periapsis");
        if (apoapsis < periapsis || apoapsis > Elements.MAX_RATIO * periapsis) {
            errors.reject(
                    pointer + "/apoapsis",
                    "apoapsis " + Words.number(apoapsis) + " is "
                            + (apoapsis < periapsis ? "below" : "over 1e9 times") + " the periapsis; use a value from "
                            + Words.number(periapsis) + " to 1e9 times that");
        } else if (apoapsis != periapsis) {
            checkRadius(apoapsis, pointer, "apoapsis");
        }
        if (errors.hasErrorAt(pointer)) {
            return Optional.empty();
        }
        Elements elements =
                new Elements(periapsis / units.length(), apoapsis / units.length(), orZero(given.inclination()));
        Optional<Geodesic> orbit = elements.orbit(spacetime, particle);
        if (orbit.isEmpty()) {
            errors.reject(
                    pointer,
                    "no bound orbit has periapsis " + Words.number(periapsis) + ", apoapsis " + Words.number(apoapsis)
                            + " and inclination " + Words.number(elements.inclination()) + " here" + wayOut(elements));
        }
        return orbit;
    }

    private Optional<Geodesic> refused(String pointer, String detail) {
        errors.reject(pointer, detail);
        return Optional.empty();
    }

    private String wayOut(Elements elements) {
        OptionalDouble least = elements.minPeriapsis(spacetime, particle);
        if (least.isPresent() && least.getAsDouble() < 0.999 * elements.apoapsis()) {
            // Rounding to four digits must not take it back below the least.
            return ": it comes too close to turn back; with this apoapsis, use a periapsis of at least "
                    + Words.number(1.0005 * least.getAsDouble() * units.length(), 4);
        }
        if (particle.charge() * spacetime.charge() >= 1) {
            return ": the charges repel more than gravity attracts; use a smaller charge";
        }
        boolean tooFar = spacetime.lambda() * StrictMath.pow(elements.apoapsis(), 3) > 0.1;
        return tooFar
                ? ": so far out, the cosmological constant pushes the particle away; use a smaller apoapsis or"
                        + " cosmologicalConstant"
                : ": it lies too close to the hole; use a larger periapsis and apoapsis";
    }

    /** Whether a radius is given, and a particle can start there. */
    private boolean checkRadius(@Nullable Double given, String parent, String name) {
        if (given == null) {
            return false;
        }
        String whyUnsupported = whyUnsupported(given / units.length());
        if (whyUnsupported != null) {
            errors.reject(
                    parent + "/" + name,
                    name + " " + Words.number(given) + " lies " + whyUnsupported + "; use a value " + allowedRadii());
        }
        return whyUnsupported == null;
    }

    private @Nullable String whyUnsupported(double r) {
        Interval exterior = spacetime.exterior();
        if (spacetime.eventHorizon().isPresent() && r <= exterior.min()) {
            return (r < exterior.min() ? "inside" : "on") + " the event horizon at " + length(exterior.min());
        }
        if (r >= exterior.max()) {
            return "beyond the cosmological horizon at " + length(exterior.max());
        }
        if (r < NEAREST || r > FARTHEST) {
            return r < NEAREST ? "too near the singularity" : "too far away";
        }
        return spacetime.deltaR(r) < DEEPEST * r * r ? "within rounding error of a horizon" : null;
    }

    private String allowedRadii() {
        Interval exterior = spacetime.exterior();
        return "between " + length(Math.max(NEAREST, exterior.min())) + " and "
                + length(Math.min(FARTHEST, exterior.max()));
    }

    private String length(double r) {
        return Words.number(r * units.length(), 7) + (units.isGeometric() ? "" : " m");
    }
}
