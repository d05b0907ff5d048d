package umbra.engine.geodesic.integration;

/** The paper's fixed-step schemes for Hamilton's equations (Garnier 2023, §2.2), each as one step. */
enum Scheme {

    /** As the paper prints it. H is not separable, so this is of order 1 and not symplectic. */
    VERLET {
        @Override
        double[] advance(SchemeIntegrator flow, double[] y, double h) {
            double[] half = flow.kick(y, h / 2, y);
            // The last kick takes its force at the new place and the old momentum.
            return flow.kick(flow.drift(half, h, half), h / 2, flow.drift(y, h, half));
        }
    },

    /** Half a step implicit in q, a trapezoidal step in p, and half an explicit step in q. */
    STORMER_VERLET {
        @Override
        double[] advance(SchemeIntegrator flow, double[] y, double h) {
            double[] midway = flow.solve(y, guess -> flow.drift(y, h / 2, guess));
            double[] halfKicked = flow.kick(midway, h / 2, midway);
            double[] kicked = flow.solve(halfKicked, guess -> flow.kick(halfKicked, h / 2, guess));
            return flow.drift(kicked, h / 2, kicked);
        }
    },

    EULER_P {
        @Override
        double[] advance(SchemeIntegrator flow, double[] y, double h) {
            double[] kicked = flow.solve(y, guess -> flow.kick(y, h, guess));
            return flow.drift(kicked, h, kicked);
        }
    },

    EULER_Q {
        @Override
        double[] advance(SchemeIntegrator flow, double[] y, double h) {
            double[] moved = flow.solve(y, guess -> flow.drift(y, h, guess));
            return flow.kick(moved, h, moved);
        }
    };

    abstract double[] advance(SchemeIntegrator flow, double[] y, double h);
}
