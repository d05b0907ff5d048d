package umbra.sweeps;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
import umbra.formats.data.Csv;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;

/** Makes a sweep's table and sheet from its parts. It reads them row by row, so its memory does not grow with them. */
record SweepFiles(Grid grid, List<? extends FinishedPart<?>> parts, JsonMapper json, JobContext context) {

    private interface RowHandler {
        void accept(int point, PointResult row) throws IOException;
    }

    /** Gives the columns. */
    List<String> writeTable() throws IOException {
        List<String> paths = paths();
        List<String> columns = Stream.of(grid.names(), paths, List.of("error"))
                .flatMap(List::stream)
                .toList();
        try (Csv table = new Csv(context.create(SweepJob.TABLE), columns)) {
            for (FinishedPart<?> part : parts) {
                forEachRow(part, (point, row) -> {
                    List<String> cells = new ArrayList<>();
                    grid.valuesAt(point).forEach(value -> cells.add(Csv.number(value)));
                    paths.forEach(path -> cells.add(row.cells().getOrDefault(path, "")));
                    cells.add(Csv.text(row.error()));
                    table.row(cells);
                });
            }
        }
        return columns;
    }

    /** Those of all rows. One that only a later row has goes in after the path that it follows there. */
    private List<String> paths() throws IOException {
        List<String> paths = new ArrayList<>();
        for (FinishedPart<?> part : parts) {
            forEachRow(part, (point, row) -> {
                int next = 0;
                for (String path : row.cells().keySet()) {
                    if (!paths.contains(path)) {
                        paths.add(next, path);
                    }
                    next = paths.indexOf(path) + 1;
                }
            });
        }
        // A result that repeats a number of the request needs no second column of that name.
        paths.removeAll(grid.names());
        return paths;
    }

    void writeSheet(SheetLayout layout) throws IOException {
        try (ContactSheet sheet = new ContactSheet(layout, context.scratch().resolve("sheet.rgb"))) {
            for (FinishedPart<?> part : parts) {
                try (InputStream pictures = part.open(PointRunner.PICTURES)) {
                    forEachRow(part, (point, row) -> {
                        if (row.isRefused()) {
                            sheet.markRefused(point);
                        } else {
                            sheet.addPicture(point, pictures);
                        }
                        sheet.addLabel(point, grid.describe(point));
                    });
                }
            }
            sheet.writePng(context);
        }
    }

    private void forEachRow(FinishedPart<?> part, RowHandler handler) throws IOException {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(part.open(PointRunner.ROWS), StandardCharsets.UTF_8))) {
            for (int point = part.part().first(); point < part.part().end(); point++) {
                context.throwIfCancelled();
                handler.accept(point, json.readValue(lines.readLine(), PointResult.class));
            }
        }
    }
}
