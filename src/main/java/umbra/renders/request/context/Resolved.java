package umbra.renders.request.context;

/**
 * One part of a request, once it is checked.
 *
 * @param request the part with its defaults filled in, in the caller's units
 * @param value what the engine takes for it
 */
public record Resolved<Q, V>(Q request, V value) {}
