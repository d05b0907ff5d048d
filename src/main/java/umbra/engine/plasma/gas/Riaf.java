package umbra.engine.plasma.gas;

import static java.lang.StrictMath.log;

import umbra.engine.formula.Expr;
import umbra.engine.numerics.Interval;

/**
 * A radiatively inefficient accretion flow: hot, thick, and of thermal electrons (Pu and Broderick 2018, ApJ 863, 148).
 *
 * @param density electrons per cm³
 * @param temperature the electrons', in kelvin
 * @param beta the gas's pressure over the field's
 */
public record Riaf(
        PowerLaw density,
        PowerLaw temperature,
        double thickness,
        double beta,
        FieldShape field,
        RiafMotion motion,
        ThermalSynchrotron synchrotron)
        implements Gas {

    /** atOne × r^(−index). */
    public record PowerLaw(double atOne, double index) {
        Expr logAt(Expr logR) {
            return logR.mulAdd(-index, log(atOne));
        }

        /** The logarithms that it takes between two radii. */
        public Interval logRange(Interval radii) {
            double inner = log(atOne) - index * log(radii.min());
            double outer = log(atOne) - index * log(radii.max());
            return new Interval(Math.min(inner, outer), Math.max(inner, outer));
        }
    }

    /** The magnetic field's direction, in the frame of the observer without angular momentum. */
    public record FieldShape(double radial, double toroidal, double vertical) {
        FourVector at(LocalMetric place) {
            double length = Math.hypot(Math.hypot(radial, toroidal), vertical);
            // That observer moves along φ in Carter's frame.
            Expr around = Expr.of(toroidal / length).div(place.area().sqrt());
            return new FourVector(
                    around.mul(place.sin()).mul(place.deltaR().sqrt()).mul(-place.spin()),
                    place.cos().mulAdd(vertical / length, radial / length),
                    place.sin().mul(-vertical / length),
                    around.mul(place.ring()).mul(place.deltaTheta().sqrt()));
        }
    }

    @Override
    public FlowVelocity flow(LocalMetric place) {
        return motion.at(place);
    }

    @Override
    public GasCoefficients coefficients(LocalMetric place, LocalPhoton photon) {
        Expr logR = place.r().log();
        Expr cot2 = place.cos().square().div(place.sin2());
        // Far from the equator there is no gas to speak of. The limit keeps the field's logarithm within bounds.
        Expr logDensity =
                density.logAt(logR).sub(cot2.mul(0.5 / (thickness * thickness)).min(80));
        // B² = 8π n m_p c²/(6 r β).
        Expr logField = logDensity
                .sub(logR)
                .add(log(8 * Math.PI * Cgs.PROTON_MASS * Cgs.LIGHT * Cgs.LIGHT / (6 * beta)))
                .mul(0.5);
        return synchrotron.coefficients(
                logDensity, temperature.logAt(logR), logField, photon.logFrequency(), photon.pitch(field.at(place)));
    }

    @Override
    public boolean polarizes() {
        return true;
    }

    @Override
    public double kinkRadius() {
        return motion.isco();
    }

    @Override
    public Amount amount() {
        return new Amount("density", density.atOne, new Interval(1e-2, 1e18), 2e19);
    }

    @Override
    public Riaf withAmount(double amount) {
        return new Riaf(new PowerLaw(amount, density.index), temperature, thickness, beta, field, motion, synchrotron);
    }
}
