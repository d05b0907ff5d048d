package umbra.engine.products;

/** Where an observer looks: a unit vector in its frame, or (1, α, β) at infinity, as for a ray. */
public record Sightline(double forward, double right, double up) {}
