package umbra.engine.plasma.path;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import umbra.engine.lanes.LaneState;
import umbra.engine.lanes.Value;
import umbra.engine.spacetime.Spacetime;

/**
 * A ray's way through the gas, as a Taylor series for each step. A step ends on the gas's surface, where the light
 * changes abruptly, and if they are counted then also on the equator and at turning points.
 */
public final class PathStepper {

    // The longest step: in radians, and as a share of x.
    private static final double MAX_ANGLE = 0.7;
    private static final double MAX_RADIAL_SHARE = 0.6;

    private final LaneState state;
    private final GasBounds bounds;
    private final RayConstants constants;
    private final PathPoint point;

    /** As {@link GasBounds#zone}. */
    private final Value zone;

    private final @Nullable EquatorCounter equator;

    public PathStepper(LaneState state, Spacetime spacetime, GasBounds bounds, boolean countsCrossings) {
        this.state = state;
        this.bounds = bounds;
        constants = new RayConstants(spacetime, state.variable(), state.variable(), state.variable());
        point = new PathPoint(state.variable(), state.variable(), state.variable(), state.variable());
        zone = state.variable();
        equator = countsCrossings ? EquatorCounter.variables(state) : null;
    }

    public GasBounds bounds() {
        return bounds;
    }

    public RayConstants constants() {
        return constants;
    }

    public PathPoint point() {
        return point;
    }

    public Value zone() {
        return zone;
    }

    /** Null unless crossings are counted. */
    public @Nullable EquatorCounter equator() {
        return equator;
    }

    /** Positive in the gas. */
    public Value inGas() {
        return zone.abs().mulAdd(-1, 0.5);
    }

    /** The longest step whose three samples miss nothing of gas with this {@link Gas#thickness}. */
    public Value longestStep(double thickness) {
        Value reach =
                inGas().ifPositive(point.x().mul(MAX_RADIAL_SHARE), point.x().max(1.5 * bounds.outerX()));
        Value angle = Value.of(MAX_ANGLE);
        if (2 * thickness < MAX_ANGLE) {
            Value approaches =
                    point.u().mul(point.uRate()).neg().add(thickness * 1e-3).min(inGas());
            angle = approaches.ifPositive(
                    point.u().abs().sub(2 * thickness).max(2 * thickness).min(angle), angle);
        }
        return constants
                .angularRate()
                .div(angle)
                .max(point.xRate().abs().div(reach))
                .reciprocal();
    }

    /** A step of this share of the length h, or less if it meets something sooner. */
    public Step step(Value h, Value share) {
        return new Step(h, share);
    }

    /** A step that is tried. */
    public final class Step {
        private final TaylorSeries x;
        private final TaylorSeries u;
        private final Value h;
        private final Value share;

        // Positive if it ends on the gas's surface, and if it ends at a crossing or a turning point.
        private final Value onSurface;
        private final Value counted;

        private final PathPoint end;
        private final Value zoneAfter;

        private Step(Value h, Value allowed) {
            this.h = h;
            x = constants.radial(point, h);
            u = constants.polar(point, h);
            Value lower = zone.ifPositive(Value.of(bounds.innerX()), inGas().ifPositive(bounds.outerX(), -1e9));
            Value upper = zone.ifPositive(Value.of(1e9), inGas().ifPositive(bounds.innerX(), bounds.outerX()));
            UnaryOperator<Value> beyond = t -> x.at(t).sub(upper).max(lower.sub(x.at(t)));

            // A ray that grazes a surface is back by the step's end, so look at its turning point too.
            Value firstSlope = x.terms().get(1);
            Value lastSlope = x.derivative().at(Value.ONE);
            Value turn =
                    firstSlope.mul(lastSlope).neg().ifPositive(firstSlope.div(firstSlope.sub(lastSlope)), Value.ONE);
            Value farthest = beyond.apply(turn).ifPositive(turn, Value.ONE).mul(allowed);
            Value leaves = beyond.apply(farthest);
            Value inwards = x.at(farthest).sub(upper).ifPositive(1, -1);
            Value surface = inwards.ifPositive(upper, lower);
            Value radialShare = leaves.ifPositive(x.passes(surface, inwards, farthest), allowed);

            if (equator == null) {
                counted = Value.ZERO;
                share = radialShare;
            } else {
                TaylorSeries watched = equator.watched(u);
                Value direction = equator.side().neg();
                counted = watched.at(radialShare).mul(direction);
                share = counted.ifPositive(watched.passes(Value.ZERO, direction, radialShare), radialShare);
            }
            onSurface = counted.ifPositive(Value.ZERO, leaves);
            PathPoint reached = at(share);
            end = new PathPoint(
                    onSurface.ifPositive(surface, reached.x()), reached.xRate(), reached.u(), reached.uRate());
            zoneAfter = onSurface.ifPositive(zone.add(inwards), zone);
        }

        private PathPoint at(Value t) {
            Value perH = h.reciprocal();
            return new PathPoint(
                    x.at(t),
                    x.derivative().at(t).mul(perH),
                    u.at(t),
                    u.derivative().at(t).mul(perH));
        }

        public PathPoint middle() {
            return at(share.mul(0.5));
        }

        public PathPoint end() {
            return end;
        }

        /** In Mino time. */
        public Value length() {
            return h.mul(share);
        }

        /** Positive if it comes close to this radius, or passes it. */
        public Value passes(double radius) {
            if (radius == 0) {
                return Value.ZERO;
            }
            Value farthest = point.x().min(end.x()).min(middle().x());
            Value nearest = point.x().max(end.x()).max(middle().x());
            return nearest.sub(0.99 / radius).min(farthest.mulAdd(-1, 1.01 / radius));
        }

        /** Positive if it was cut short. */
        public Value isCut() {
            return share.mulAdd(-1, 1);
        }

        /** The relative size of its series' last terms. */
        public Value error() {
            Value remainder = x.remainder().div(point.x().max(bounds.outerX())).add(u.remainder());
            return remainder.mul(share.square().square().square());
        }

        /** Positive if the ray meets no more gas after it. */
        public Value isLast() {
            Value escapes = end.xRate()
                    .max(end.x().sub(bounds.escapeX() * 1.000001f))
                    .max(zoneAfter.add(0.5))
                    .neg();
            Value falls =
                    end.xRate().min(end.x().sub(bounds.captureX() * 0.999999f)).min(zoneAfter);
            return escapes.max(falls);
        }

        /** How often the ray has crossed the equator after it, if that is counted. */
        public Value crossings(Value accepted) {
            return equator == null ? Value.ZERO : equator.crossingsAfter(accepted.min(counted));
        }

        public void commit(Value accepted) {
            state.setIf(accepted, point.x(), end.x());
            state.setIf(accepted, point.xRate(), end.xRate());
            state.setIf(accepted, point.u(), end.u());
            state.setIf(accepted, point.uRate(), end.uRate());
            state.setIf(accepted, zone, zoneAfter);
            if (equator != null) {
                equator.countIf(accepted.min(counted), state);
            }
        }
    }
}
