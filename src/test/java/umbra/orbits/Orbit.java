package umbra.orbits;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.testing.Api;

/** An orbit job that has succeeded, with its trajectories. */
record Orbit(JsonNode job, JsonNode trajectories) {

    static final String ROUTE = "/v1/orbits";

    static Orbit run(Api api, String body) {
        JsonNode job = api.run(ROUTE, body);
        return new Orbit(
                job,
                JsonMapper.shared().readTree(api.file(job, "trajectory.json")).required("runs"));
    }

    JsonNode result(int run) {
        return job.at("/result/runs").required(run);
    }

    int runs() {
        return trajectories.size();
    }

    List<String> ofEachRun(String field) {
        return job.at("/result/runs")
                .valueStream()
                .map(run -> run.required(field).asString())
                .toList();
    }

    List<Double> column(int run, String name) {
        return trajectories
                .required(run)
                .required(name)
                .valueStream()
                .map(JsonNode::asDouble)
                .toList();
    }

    double last(int run, String name) {
        List<Double> column = column(run, name);
        return column.get(column.size() - 1);
    }

    double frequency(String name) {
        return result(0).required("frequencies").required(name).asDouble();
    }

    double constant(int run, String name) {
        return result(run).required("constants").required(name).asDouble();
    }
}
