package umbra.engine.plasma.path;

import umbra.engine.lanes.Value;

/** A ray's x = 1/r and u = cos θ, and their rates in a Mino time that runs from the camera inwards. */
public record PathPoint(Value x, Value xRate, Value u, Value uRate) {}
