package umbra.engine.disk;

/** The energy that a face of the disk radiates per area and time, per unit accretion rate. */
@FunctionalInterface
public interface DiskFlux {

    double at(double radius);

    /** The Newtonian disk without torque at its inner rim (Shakura and Sunyaev 1973). */
    static DiskFlux shakuraSunyaev(double innerRadius) {
        return r -> 3 / (8 * Math.PI * r * r * r) * (1 - Math.sqrt(innerRadius / r));
    }
}
