package umbra.renders;

/**
 * The checked products of a render.
 *
 * @param coreSeconds their estimated work
 */
record Products(double coreSeconds) {}
