package umbra.engine.orbit;

import java.util.OptionalDouble;

/**
 * A bound orbit's mean angular rates in coordinate time. Where r or θ rests, its rate is that of a small oscillation,
 * and is empty if the rest is unstable.
 */
public record Frequencies(OptionalDouble r, OptionalDouble theta, double phi) {}
