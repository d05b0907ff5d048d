package umbra.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Paths;
import umbra.engine.geodesic.integration.Solver;
import umbra.engine.orbit.RunSummary;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.web.validation.Words;

/** Redoes the comparison of Garnier 2023, and prints it as the Markdown tables of docs/orbits.md. */
public final class OrbitBenchmark {

    private static final long STEPS = 10_000;
    private static final long WARM_UP_NANOS = 10_000_000_000L;
    private static final int REPEATS = 31;

    private record Case(Geodesic path, double duration, Integration integration) {

        RunSummary run() {
            return Paths.run(path, integration, duration);
        }
    }

    private OrbitBenchmark() {}

    public static void main(String[] arguments) {
        Geodesic ray = InitialConditions.byRates(
                new Spacetime(0, 0.4, 1e-3), Particle.PHOTON, Position.of(20, 1.2, 0.4), -0.96, 0.008, 0.0125);
        List<Case> paper = new ArrayList<>();
        for (Method method : Paths.methodsFor(Paths.PAPER)) {
            paper.add(paperCase(method, Solver.DOP853));
        }
        Stream.of(Solver.ADAMS, Solver.RK45, Solver.RK4).forEach(solver -> paper.add(paperCase(Method.CARTER, solver)));
        List<Case> noSpin = Paths.adaptiveMethodsFor(ray).stream()
                .map(method -> new Case(ray, 45, Integration.adaptive(method, Integration.DEFAULT_TOLERANCE)))
                .toList();

        // All are warmed before any is timed, since they share code that the compiler specialises.
        long warmUpEnd = System.nanoTime() + WARM_UP_NANOS;
        while (System.nanoTime() < warmUpEnd) {
            Stream.concat(paper.stream(), noSpin.stream()).forEach(Case::run);
        }
        System.out.printf(
                "JDK %s, %d cores; the median of %d warm runs.%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), REPEATS);
        print("The paper's orbit, for a proper time of 757", paper);
        print("A photon that passes a hole without spin", noSpin);
    }

    private static Case paperCase(Method method, Solver solver) {
        return new Case(
                Paths.PAPER,
                Paths.PAPER_DURATION,
                new Integration(method, solver, Integration.DEFAULT_TOLERANCE, STEPS));
    }

    private static void print(String title, List<Case> cases) {
        System.out.printf(
                "%n%s:%n%n| Method | Solver | Steps | Drift in H | Drift in C | Time (ms)"
                        + " |%n|---|---|--:|--:|--:|--:|%n",
                title);
        for (Case each : cases) {
            RunSummary run = each.run();
            double[] seconds = IntStream.range(0, REPEATS)
                    .mapToDouble(unused -> each.run().seconds())
                    .sorted()
                    .toArray();
            Method method = each.integration.method();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %s | %,d | %.1e | %.1e | %.2f |%n",
                    Words.of(method),
                    method.takesSolver() ? "`" + Words.of(each.integration.solver()) + "`" : "",
                    run.steps(),
                    run.hamiltonianDrift(),
                    run.carterDrift(),
                    1e3 * seconds[REPEATS / 2]);
        }
    }
}
