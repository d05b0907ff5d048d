package umbra.engine.geodesic;

/** No particle can start that way. The message names the cause and the way out. */
public final class ImpossibleStartException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    public ImpossibleStartException(String message) {
        super(message);
    }
}
