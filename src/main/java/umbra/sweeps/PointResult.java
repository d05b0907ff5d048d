package umbra.sweeps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import umbra.formats.data.Csv;
import umbra.web.problem.FieldError;

/**
 * What one point came to.
 *
 * @param cells its numbers as they are written, by their paths
 * @param error why it was refused; empty if it was not
 */
record PointResult(Map<String, String> cells, String error) {

    static PointResult of(Map<String, Number> numbers) {
        Map<String, String> cells = new LinkedHashMap<>();
        numbers.forEach((path, number) ->
                cells.put(path, number instanceof Double real ? Csv.number(real) : number.toString()));
        return new PointResult(cells, "");
    }

    static PointResult refused(List<FieldError> errors) {
        return new PointResult(Map.of(), errors.stream().map(FieldError::detail).collect(Collectors.joining(". ")));
    }

    boolean isRefused() {
        return !error.isEmpty();
    }
}
