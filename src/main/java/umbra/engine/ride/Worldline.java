package umbra.engine.ride;

import static umbra.engine.ride.FreeFallEquations.PSI;
import static umbra.engine.ride.FreeFallEquations.TIME;
import static umbra.engine.ride.FreeFallEquations.VP;
import static umbra.engine.ride.FreeFallEquations.VU;
import static umbra.engine.ride.FreeFallEquations.VX;
import static umbra.engine.ride.FreeFallEquations.X;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.SignSearch;
import umbra.engine.ride.FreeFallEquations.Coordinates;
import umbra.engine.spacetime.IngoingCoordinates;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;

/**
 * The path of an observer in free fall. It is integrated once, in legs of about half a radian, as far as it has been
 * asked for. Any time then costs a part of one leg, and gives the same bits whatever was asked before. Any thread may
 * ask.
 */
public final class Worldline {

    /** Why a path is followed no further. */
    public enum Limit {
        MIN_RADIUS,
        MAX_RADIUS,
        /** Some hundreds of laps, or a time so late that a double cannot tell the next leg from it. */
        MAX_LENGTH
    }

    public record End(double properTime, Limit limit) {}

    @SuppressWarnings("ArrayRecordComponent") // Legs are never compared.
    private record Leg(double[] start, Coordinates coordinates) {}

    private static final double RADIANS_PER_LEG = 0.5;
    private static final int MAX_LEGS = 20_000;

    /** So far {@link #foreseenEnd} looks ahead, which is some tens of laps. */
    private static final int FORESEEN_LEGS = 1000;

    private static final double SECONDS_PER_LEG = 20e-6;
    private static final double SECONDS_TO_SET_UP = 0.3e-3;
    private static final double TOLERANCE = 1e-13;

    /** The inner horizon is singular in ingoing coordinates, so a path keeps this many of its radii from the centre. */
    private static final double INNER_HORIZONS = 1.05;

    private static final double MIN_RADIUS = 0.02;

    /** Within this many radii of the event horizon, an observer is given in ingoing coordinates. */
    private static final double NEAR_HORIZON = 1.1;

    private final Spacetime spacetime;
    private final Position start;
    private final FreeFallEquations equations;
    private final Interval radii;

    /** Null without an event horizon. */
    private final @Nullable IngoingCoordinates ingoing;

    /** By the proper time at which they begin. */
    private final NavigableMap<Double, Leg> legs = new TreeMap<>();

    private @Nullable End end;

    /** For an uncharged massive particle that starts below the given radius. */
    public Worldline(Geodesic geodesic, double maxRadius) {
        spacetime = geodesic.spacetime();
        equations = new FreeFallEquations(geodesic);
        double inner = spacetime.innerHorizon().orElse(0);
        start = geodesic.start().position();
        // A start that is deeper already may stay at its depth, or climb.
        double min = Math.min(Math.max(INNER_HORIZONS * inner, MIN_RADIUS), start.r() - 1e-6 * (start.r() - inner));
        radii = new Interval(min, maxRadius);
        ingoing = spacetime.eventHorizon().isPresent() ? new IngoingCoordinates(spacetime) : null;
        legs.put(0.0, leg(equations.start(), Coordinates.BOYER_LINDQUIST));
    }

    public Position start() {
        return start;
    }

    /** The radii between which it is followed. */
    public Interval radii() {
        return radii;
    }

    /** The path's end, if that comes before this time. */
    public synchronized Optional<End> endBefore(double properTime) {
        while (end == null && legs.lastKey() <= properTime) {
            addLeg();
        }
        return Optional.ofNullable(end).filter(last -> last.properTime() < properTime);
    }

    /** The path's end, unless it circles on for many laps. */
    public synchronized Optional<End> foreseenEnd() {
        while (end == null && legs.size() <= FORESEEN_LEGS) {
            addLeg();
        }
        return Optional.ofNullable(end).filter(last -> legs.size() <= FORESEEN_LEGS);
    }

    /** The observer at a time from 0 to the path's end. Its clock shows t = 0 at the start. */
    public synchronized Observer at(double properTime) {
        if (endBefore(properTime).isPresent()) {
            throw new IllegalArgumentException("The path ends before the proper time " + properTime);
        }
        var entry = legs.floorEntry(Math.abs(properTime));
        double[] y = follow(entry.getValue(), properTime - entry.getKey());
        Interval exterior = spacetime.exterior();
        boolean near = ingoing != null && 1 / y[X] < Math.min(NEAR_HORIZON * exterior.min(), exterior.at(0.25));
        convert(y, entry.getValue().coordinates(), near ? Coordinates.INGOING : Coordinates.BOYER_LINDQUIST);
        return equations.observer(y, near ? ingoing : null);
    }

    /** About the work of following a new path like this one up to a time that it has reached. */
    public synchronized double coreSeconds(double properTime) {
        return SECONDS_TO_SET_UP + SECONDS_PER_LEG * legs.headMap(properTime).size();
    }

    /** The time at which the path first comes down to a radius, or about when it turns back above it. 0 if it climbs. */
    public synchronized double timeOfApproach(double radius) {
        double time = 0;
        while (true) {
            Leg leg = legAt(time);
            Double next = endBefore(time).isPresent() ? null : legs.higherKey(time);
            if (next == null || leg.start()[X] >= 1 / radius || legAt(next).start()[X] <= leg.start()[X]) {
                return time;
            }
            if (legAt(next).start()[X] >= 1 / radius) {
                return time + timeOfZero(later -> follow(leg, later)[X] - 1 / radius, next - time);
            }
            time = next;
        }
    }

    private Leg legAt(double properTime) {
        return legs.floorEntry(properTime).getValue();
    }

    private void addLeg() {
        double from = legs.lastKey();
        Leg leg = legs.lastEntry().getValue();
        double length = length(leg);
        double[] y = follow(leg, length);
        // A path may pass a limit and come back within one leg.
        double x = leg.start()[X];
        double reach = 2 * Math.abs(leg.start()[VX]) * length / equations.sigma(leg.start());
        boolean grazes = leg.start()[VX] * y[VX] < 0 && (x + reach > 1 / radii.min() || x - reach < 1 / radii.max());
        double farthest = grazes ? timeOfZero(time -> follow(leg, time)[VX], length) : length;
        double r = 1 / (grazes ? follow(leg, farthest) : y)[X];
        if (!radii.contains(r)) {
            boolean deep = r < radii.min();
            double limit = 1 / (deep ? radii.min() : radii.max());
            double last = timeOfZero(time -> follow(leg, time)[X] - limit, farthest);
            end = new End(from + last, deep ? Limit.MIN_RADIUS : Limit.MAX_RADIUS);
        } else if (legs.size() == MAX_LEGS || from + length == from) {
            end = new End(from, Limit.MAX_LENGTH);
        } else {
            legs.put(from + length, leg(y, leg.coordinates()));
        }
    }

    private static double timeOfZero(DoubleUnaryOperator function, double length) {
        return SignSearch.signChange(function, 0, length);
    }

    private Leg leg(double[] y, Coordinates given) {
        Coordinates regular = y[VX] < 0 ? Coordinates.OUTGOING : Coordinates.INGOING;
        Coordinates coordinates = ingoing == null ? Coordinates.BOYER_LINDQUIST : regular;
        convert(y, given, coordinates);
        return new Leg(y, coordinates);
    }

    private void convert(double[] y, Coordinates from, Coordinates to) {
        if (ingoing != null && from != to) {
            y[PSI] += (to.offsets - from.offsets) * ingoing.azimuthOffset(1 / y[X]);
            y[TIME] += (to.offsets - from.offsets) * ingoing.timeOffset(1 / y[X]);
        }
    }

    /** In proper time. A leg stays clear of each horizon on which its coordinates are singular. */
    private double length(Leg leg) {
        double[] y = leg.start();
        double rate =
                equations.minoRate(y) + approachRate(y, spacetime.exterior().max());
        if (leg.coordinates() == Coordinates.OUTGOING) {
            rate += approachRate(y, spacetime.exterior().min());
        } else if (spacetime.innerHorizon().isPresent()) {
            rate += approachRate(y, spacetime.innerHorizon().getAsDouble());
        }
        // Σ falls as a path closes in, so Mino time passes faster than at the leg's start.
        return RADIANS_PER_LEG * equations.sigma(y) / (rate + Math.abs(y[VX]) / y[X]);
    }

    private double approachRate(double[] y, double horizon) {
        double gap = Math.abs(y[X] - 1 / horizon);
        return Double.isInfinite(horizon)
                ? 0
                : Math.abs(y[VX]) / gap + Math.sqrt(Math.abs(equations.force(y[X])) / gap);
    }

    private double[] follow(Leg leg, double time) {
        double[] first = leg.start();
        if (time == 0) {
            return first.clone();
        }
        double rate = equations.minoRate(first);
        double[] absolute = new double[FreeFallEquations.SIZE];
        double[] relative = new double[FreeFallEquations.SIZE];
        Arrays.fill(absolute, TOLERANCE);
        Arrays.fill(absolute, VP, VU + 1, TOLERANCE * rate);
        absolute[X] = TOLERANCE * first[X];
        absolute[VX] = TOLERANCE * first[X] * rate;
        // Next to a horizon the rates of these two have few digits, and nothing depends on them in turn.
        absolute[PSI] = 1e-11;
        absolute[TIME] = 1e-11;
        relative[PSI] = TOLERANCE;
        relative[TIME] = 1e-11;
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, 1, absolute, relative);
        integrator.setInitialStepSize(0.5);
        // Over the share of the time, which may itself be too short for the integrator to take.
        double[] y = integrator
                .integrate(equations.over(time, leg.coordinates()), new ODEState(0, first), 1)
                .getPrimaryState();
        FreeFallEquations.normalize(y);
        return y;
    }
}
