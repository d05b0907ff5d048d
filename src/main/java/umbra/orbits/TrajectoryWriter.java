package umbra.orbits;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Units;
import umbra.formats.data.Csv;
import umbra.jobs.JobContext;
import umbra.web.validation.Words;

/** Writes each row of a job's runs to the CSV table and to the JSON columns, as it comes. */
final class TrajectoryWriter {

    private static final List<String> NUMBERS =
            List.of("affine", "t", "r", "theta", "phi", "x", "y", "z", "hamiltonian", "carter");

    private static final List<String> MOMENTA = List.of("pt", "pr", "ptheta", "pphi");

    private final Csv csv;
    private final OutputStream json;
    private final Units units;
    private final JobContext context;
    private final List<String> names;
    private final List<ColumnSpool> columns;
    private boolean first = true;

    TrajectoryWriter(Csv csv, OutputStream json, OrbitPlan plan, JobContext context) throws IOException {
        this.csv = csv;
        this.json = json;
        units = plan.units();
        this.context = context;
        names = numberColumns(plan);
        columns = names.stream()
                .map(name -> new ColumnSpool(context.scratch().resolve(name)))
                .toList();
        write("{\"runs\":[");
    }

    static List<String> csvColumns(OrbitPlan plan) {
        return Stream.concat(Stream.of("start", "method"), numberColumns(plan).stream())
                .toList();
    }

    private static List<String> numberColumns(OrbitPlan plan) {
        return Boolean.TRUE.equals(plan.request().momenta())
                ? Stream.concat(NUMBERS.stream(), MOMENTA.stream()).toList()
                : NUMBERS;
    }

    /** Gives what takes the rows of a new run. */
    Consumer<State> beginRun(int start, Method method, Geodesic geodesic) throws IOException {
        List<String> labels = List.of(Integer.toString(start), Words.of(method));
        write((first ? "" : ",") + "\n{\"start\":" + start + ",\"method\":\"" + Words.of(method) + '"');
        first = false;
        return state -> {
            context.throwIfCancelled();
            try {
                writeRow(labels, numbers(geodesic, state));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private double[] numbers(Geodesic geodesic, State state) {
        Position at = state.position();
        double[] point = at.cartesian(geodesic.spacetime().spin());
        return new double[] {
            state.affine() * units.time(),
            state.t() * units.time(),
            at.r() * units.length(),
            at.theta(),
            at.phi(),
            point[0] * units.length(),
            point[1] * units.length(),
            point[2] * units.length(),
            geodesic.hamiltonian(state),
            geodesic.carter(state),
            -state.energy(),
            state.pR(),
            state.pTheta(),
            state.angularMomentum()
        };
    }

    private void writeRow(List<String> labels, double[] numbers) throws IOException {
        List<String> cells = new ArrayList<>(labels);
        for (int i = 0; i < columns.size(); i++) {
            String text = Csv.number(numbers[i]);
            cells.add(text);
            columns.get(i).add(text.isEmpty() ? "null" : text);
        }
        csv.row(cells);
    }

    void endRun() throws IOException {
        for (int i = 0; i < columns.size(); i++) {
            context.throwIfCancelled();
            write(",\n \"" + names.get(i) + "\":");
            columns.get(i).drainTo(json);
        }
        write("}");
    }

    void end() throws IOException {
        write("]}\n");
    }

    private void write(String text) throws IOException {
        json.write(text.getBytes(StandardCharsets.US_ASCII));
    }
}
