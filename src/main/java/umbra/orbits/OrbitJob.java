package umbra.orbits;

import java.io.IOException;
import java.util.List;
import org.springframework.stereotype.Component;
import umbra.jobs.JobContext;
import umbra.jobs.JobKind;
import umbra.jobs.ResultFile;

@Component
final class OrbitJob implements JobKind<OrbitRequest, OrbitResult> {

    static final ResultFile TABLE = new ResultFile("trajectory.csv", "text/csv");
    static final ResultFile PLOT = new ResultFile("orbit.svg", "image/svg+xml");

    @Override
    public String name() {
        return "orbit";
    }

    @Override
    public List<ResultFile> directFiles() {
        return List.of(TABLE, PLOT);
    }

    @Override
    public OrbitResult run(OrbitRequest request, JobContext context) throws IOException {
        return new OrbitRunner(OrbitPlanner.accepted(request), context).run();
    }
}
