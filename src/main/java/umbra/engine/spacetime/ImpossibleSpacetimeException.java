package umbra.engine.spacetime;

/** Spin, charge and cosmological constant give no spacetime to stand in. The message names the way out. */
public final class ImpossibleSpacetimeException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    ImpossibleSpacetimeException(String message) {
        super(message);
    }
}
