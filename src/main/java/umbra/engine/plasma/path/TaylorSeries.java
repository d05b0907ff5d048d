package umbra.engine.plasma.path;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.formula.Expr;

/** A polynomial in the share t of a step, with its terms from the constant one upwards. */
record TaylorSeries(List<Expr> terms) {

    /** The Taylor series of y″ = linear y + quadratic y² + cubic y³ over a step of the length h. */
    static TaylorSeries solve(Expr y, Expr rate, Expr linear, Expr quadratic, Expr cubic, Expr h, int order) {
        List<Expr> terms = new ArrayList<>(List.of(y, rate.mul(h)));
        List<Expr> squares = new ArrayList<>();
        for (int n = 0; n + 2 <= order; n++) {
            Expr square = n % 2 == 0 ? terms.get(n / 2).square() : Expr.ZERO;
            for (int i = 0; 2 * i < n; i++) {
                square = square.add(terms.get(i).mul(terms.get(n - i)).mul(2));
            }
            squares.add(square);
            Expr cube = Expr.ZERO;
            for (int i = 0; i <= n; i++) {
                cube = cube.add(squares.get(i).mul(terms.get(n - i)));
            }
            Expr force = linear.mul(terms.get(n)).add(quadratic.mul(square)).add(cubic.mul(cube));
            terms.add(force.mul(h.square()).mul(1. / ((n + 1) * (n + 2))));
        }
        return new TaylorSeries(terms);
    }

    Expr at(Expr t) {
        Expr sum = Expr.ZERO;
        for (int n = terms.size() - 1; n >= 0; n--) {
            sum = terms.get(n).add(sum.mul(t));
        }
        return sum;
    }

    TaylorSeries derivative() {
        return new TaylorSeries(IntStream.range(1, terms.size())
                .mapToObj(n -> terms.get(n).mul(n))
                .toList());
    }

    /** The size of its last two terms, which measure its error. Either of them alone may vanish. */
    Expr remainder() {
        return terms.get(terms.size() - 1)
                .abs()
                .add(terms.get(terms.size() - 2).abs().mul(0.3));
    }

    /** This series where the condition is positive, and else one that is no shorter. */
    TaylorSeries where(Expr condition, TaylorSeries otherwise) {
        return new TaylorSeries(IntStream.range(0, otherwise.terms.size())
                .mapToObj(
                        n -> condition.ifPositive(n < terms.size() ? terms.get(n) : Expr.ZERO, otherwise.terms.get(n)))
                .toList());
    }

    /**
     * Where it passes a level, which it has done by the end. It may start on that level, and come back to it.
     *
     * @param direction 1 if it passes upwards, and −1 if downwards
     */
    Expr passes(Expr level, Expr direction, Expr end) {
        // First the rising root of the parabola that has its start, its first slope and its end.
        Expr below = level.sub(terms.get(0)).mul(direction).max(0);
        Expr slope = terms.get(1).mul(end).mul(direction);
        Expr curve = at(end).sub(terms.get(0)).mul(direction).sub(slope);
        Expr root = slope.square().add(below.mul(curve).mul(4)).max(0).sqrt();
        Expr share =
                slope.ifPositive(below.mul(2), root.sub(slope)).div(slope.ifPositive(slope.add(root), curve.mul(2)));
        Expr t = share.max(0).min(1).mul(end);
        for (int newton = 0; newton < 2; newton++) {
            t = t.sub(at(t).sub(level).div(derivative().at(t))).max(0).min(end);
        }
        return t;
    }
}
