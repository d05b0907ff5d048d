package umbra.orbits;

import java.util.List;
import umbra.engine.geodesic.integration.Method;

/** A {@link Method} of the same name, or all of them. */
enum MethodChoice {
    CARTER,
    HAMILTON,
    EULER_LAGRANGE,
    VERLET,
    STORMER_VERLET,
    SYMPLECTIC_EULER_P,
    SYMPLECTIC_EULER_Q,
    POLAR,
    WEIERSTRASS,
    ALL;

    List<Method> methods() {
        return this == ALL ? List.of(Method.values()) : List.of(Method.valueOf(name()));
    }
}
