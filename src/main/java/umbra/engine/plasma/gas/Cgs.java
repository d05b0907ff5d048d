package umbra.engine.plasma.gas;

/** Physical constants in Gaussian units, from CODATA 2018. */
final class Cgs {
    static final double LIGHT = 2.99792458e10;
    static final double PLANCK = 6.62607015e-27;
    static final double BOLTZMANN = 1.380649e-16;
    static final double CHARGE = 4.80320471e-10;
    static final double ELECTRON_MASS = 9.1093837015e-28;
    static final double PROTON_MASS = 1.67262192369e-24;
    static final double ELECTRON_ENERGY = ELECTRON_MASS * LIGHT * LIGHT;

    private Cgs() {}
}
