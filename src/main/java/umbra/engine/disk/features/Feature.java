package umbra.engine.disk.features;

/**
 * Something that orbits with the disk's gas, and changes its flux.
 *
 * @param radius with {@code phi} in radians, where it is at the coordinate time {@code epoch}
 * @param size a length, which each {@link FeaturePattern} explains along with the strength
 */
public record Feature(Type type, double radius, double phi, double size, double strength, double epoch) {

    public enum Type {
        HOT_SPOT,
        SPIRAL,
        TURBULENCE
    }
}
