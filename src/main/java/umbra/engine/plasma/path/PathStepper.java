package umbra.engine.plasma.path;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;
import umbra.engine.spacetime.Spacetime;

/**
 * A ray's way through the gas, as a Taylor series for each step. A step ends on the gas's surface, where the light
 * changes abruptly, and if they are counted then also on the equator and at turning points.
 *
 * @param zone as {@link GasBounds#zone}
 * @param equator null unless crossings are counted
 */
public record PathStepper(
        LaneState state,
        GasBounds bounds,
        RayConstants constants,
        PathPoint point,
        Expr zone,
        @Nullable EquatorCounter equator) {

    // The longest step: in radians, and as a share of x.
    private static final double MAX_ANGLE = 0.7;
    private static final double MAX_RADIAL_SHARE = 0.6;

    public static PathStepper variables(
            LaneState state, Spacetime spacetime, GasBounds bounds, boolean countsCrossings) {
        return new PathStepper(
                state,
                bounds,
                new RayConstants(spacetime, state.variable(), state.variable(), state.variable()),
                new PathPoint(state.variable(), state.variable(), state.variable(), state.variable()),
                state.variable(),
                countsCrossings ? EquatorCounter.variables(state) : null);
    }

    /** Positive in the gas. */
    public Expr inGas() {
        return zone.abs().mulAdd(-1, 0.5);
    }

    /** The longest step whose three samples miss nothing of gas with this {@link Gas#thickness}. */
    public Expr longestStep(double thickness) {
        Expr reach =
                inGas().ifPositive(point.x().mul(MAX_RADIAL_SHARE), point.x().max(1.5 * bounds.outerX()));
        Expr angle = Expr.of(MAX_ANGLE);
        if (2 * thickness < MAX_ANGLE) {
            Expr approaches =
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
    public Step step(Expr h, Expr share) {
        return new Step(h, share);
    }

    /** A step that is tried. */
    public final class Step {
        private final TaylorSeries x;
        private final TaylorSeries u;
        private final Expr h;
        private final Expr share;

        // Positive if it ends on the gas's surface, and if it ends at a crossing or a turning point.
        private final Expr onSurface;
        private final Expr counted;

        private final PathPoint end;
        private final Expr zoneAfter;

        private Step(Expr h, Expr allowed) {
            this.h = h;
            x = constants.radial(point, h);
            u = constants.polar(point, h);
            Expr lower = zone.ifPositive(Expr.of(bounds.innerX()), inGas().ifPositive(bounds.outerX(), -1e9));
            Expr upper = zone.ifPositive(Expr.of(1e9), inGas().ifPositive(bounds.innerX(), bounds.outerX()));
            UnaryOperator<Expr> beyond = t -> x.at(t).sub(upper).max(lower.sub(x.at(t)));

            // A ray that grazes a surface is back by the step's end, so look at its turning point too.
            Expr firstSlope = x.terms().get(1);
            Expr lastSlope = x.derivative().at(Expr.ONE);
            Expr turn = firstSlope.mul(lastSlope).neg().ifPositive(firstSlope.div(firstSlope.sub(lastSlope)), Expr.ONE);
            Expr farthest = beyond.apply(turn).ifPositive(turn, Expr.ONE).mul(allowed);
            Expr leaves = beyond.apply(farthest);
            Expr inwards = x.at(farthest).sub(upper).ifPositive(1, -1);
            Expr surface = inwards.ifPositive(upper, lower);
            Expr radialShare = leaves.ifPositive(x.passes(surface, inwards, farthest), allowed);

            if (equator == null) {
                counted = Expr.ZERO;
                share = radialShare;
            } else {
                TaylorSeries watched = equator.watched(u);
                Expr direction = equator.side().neg();
                counted = watched.at(radialShare).mul(direction);
                share = counted.ifPositive(watched.passes(Expr.ZERO, direction, radialShare), radialShare);
            }
            onSurface = counted.ifPositive(Expr.ZERO, leaves);
            PathPoint reached = at(share);
            end = new PathPoint(
                    onSurface.ifPositive(surface, reached.x()), reached.xRate(), reached.u(), reached.uRate());
            zoneAfter = onSurface.ifPositive(zone.add(inwards), zone);
        }

        private PathPoint at(Expr t) {
            Expr perH = h.reciprocal();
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
        public Expr length() {
            return h.mul(share);
        }

        /** Positive if it comes close to this radius, or passes it. */
        public Expr passes(double radius) {
            if (radius == 0) {
                return Expr.ZERO;
            }
            Expr farthest = point.x().min(end.x()).min(middle().x());
            Expr nearest = point.x().max(end.x()).max(middle().x());
            return nearest.sub(0.99 / radius).min(farthest.mulAdd(-1, 1.01 / radius));
        }

        /** Positive if it was cut short. */
        public Expr isCut() {
            return share.mulAdd(-1, 1);
        }

        /** The relative size of its series' last terms. */
        public Expr error() {
            Expr remainder = x.remainder().div(point.x().max(bounds.outerX())).add(u.remainder());
            return remainder.mul(share.square().square().square());
        }

        /** Positive if the ray meets no more gas after it. */
        public Expr isLast() {
            Expr escapes = end.xRate()
                    .max(end.x().sub(bounds.escapeX() * 1.000001f))
                    .max(zoneAfter.add(0.5))
                    .neg();
            Expr falls =
                    end.xRate().min(end.x().sub(bounds.captureX() * 0.999999f)).min(zoneAfter);
            return escapes.max(falls);
        }

        /** How often the ray has crossed the equator after it, if that is counted. */
        public Expr crossings(Expr accepted) {
            return equator == null ? Expr.ZERO : equator.crossingsAfter(accepted.min(counted));
        }

        public void commit(Expr accepted) {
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
