package umbra.engine.plasma.transfer;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;

/** Transfer of all four Stokes parameters. */
record StokesTransfer(List<Expr> stokes, JonesMatrix jones) implements Transfer {

    static StokesTransfer variables(LaneState state) {
        return new StokesTransfer(
                Stream.generate(state::variable).limit(4).toList(), JonesMatrix.of(part -> state.variable()));
    }

    @Override
    public Transfer through(TransferRates rates, Expr shine) {
        UniformSlab slab = UniformSlab.of(rates, shine);
        List<Expr> arriving = jones.apply(slab.intensity(), slab.polarization());
        List<Expr> sums = IntStream.range(0, 4)
                .mapToObj(i -> stokes.get(i).add(arriving.get(i)))
                .toList();
        return new StokesTransfer(sums, jones.mul(slab.jones()));
    }

    @Override
    public Expr transmittance() {
        return jones.parts().stream()
                .map(Expr::square)
                .reduce(Expr.ZERO, Expr::add)
                .mul(0.5);
    }

    @Override
    public List<Expr> parts() {
        return Stream.concat(stokes.stream(), jones.parts().stream()).toList();
    }

    @Override
    public List<Expr> unitParts() {
        return List.of(jones.a().re(), jones.d().re());
    }

    /** This is {@link JonesMatrix#apply} for one ray, in doubles and without an object. */
    @Override
    public void crossSurface(float[] state, int offset, double[] light, double passed) {
        int top = offset + jones.a().re().index();
        int bottom = top + 4;
        double upper = entry(state, top, top, light, false);
        double lower = entry(state, bottom, bottom, light, false);
        double u = entry(state, bottom, top, light, false);
        double v = entry(state, bottom, top, light, true);
        light[0] = (upper + lower) / 2;
        light[1] = (upper - lower) / 2;
        light[2] = u;
        light[3] = v;
        for (int at = top; at < bottom + 4; at++) {
            state[at] *= (float) Math.sqrt(passed);
        }
    }

    /** One part of an entry of J C J†, from where its two rows of J begin. */
    private static double entry(float[] j, int row, int column, double[] light, boolean imaginary) {
        double firstRe = j[row] * (light[0] + light[1]) + j[row + 2] * light[2] - j[row + 3] * light[3];
        double firstIm = j[row + 1] * (light[0] + light[1]) + j[row + 2] * light[3] + j[row + 3] * light[2];
        double secondRe = j[row + 2] * (light[0] - light[1]) + j[row] * light[2] + j[row + 1] * light[3];
        double secondIm = j[row + 3] * (light[0] - light[1]) - j[row] * light[3] + j[row + 1] * light[2];
        return imaginary
                ? firstIm * j[column] - firstRe * j[column + 1] + secondIm * j[column + 2] - secondRe * j[column + 3]
                : firstRe * j[column] + firstIm * j[column + 1] + secondRe * j[column + 2] + secondIm * j[column + 3];
    }
}
