package umbra.engine.plasma.path;

import umbra.engine.formula.Expr;

/** A ray's x = 1/r and u = cos θ, and their rates in a Mino time that runs from the camera inwards. */
public record PathPoint(Expr x, Expr xRate, Expr u, Expr uRate) {}
