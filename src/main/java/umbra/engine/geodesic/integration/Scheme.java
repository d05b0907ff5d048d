package umbra.engine.geodesic.integration;

/** The paper's fixed-step schemes for Hamilton's equations (Garnier 2023, §2.2), each as one step. */
enum Scheme {
    /** As the paper prints it. H is not separable, so this is of order 1 and not symplectic. */
    VERLET,
    /** Half a step implicit in q, a trapezoidal step in p, and half an explicit step in q. */
    STORMER_VERLET,
    EULER_P,
    EULER_Q;

    double[] advance(SchemeIntegrator flow, double[] y, double h) {
        return switch (this) {
            case VERLET -> {
                double[] half = flow.kick(y, h / 2, y);
                // The last kick takes its force at the new place and the old momentum.
                yield flow.kick(flow.drift(half, h, half), h / 2, flow.drift(y, h, half));
            }
            case STORMER_VERLET -> {
                double[] midway = flow.solve(y, guess -> flow.drift(y, h / 2, guess));
                double[] halfKicked = flow.kick(midway, h / 2, midway);
                double[] kicked = flow.solve(halfKicked, guess -> flow.kick(halfKicked, h / 2, guess));
                yield flow.drift(kicked, h / 2, kicked);
            }
            case EULER_P -> {
                double[] kicked = flow.solve(y, guess -> flow.kick(y, h, guess));
                yield flow.drift(kicked, h, kicked);
            }
            case EULER_Q -> {
                double[] moved = flow.solve(y, guess -> flow.drift(y, h, guess));
                yield flow.kick(moved, h, moved);
            }
        };
    }
}
