package umbra.releases;

import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Makes a PostgreSQL database as a release would have left it: its migrations, and the rows of its SQLite file. */
final class PostgresCopy {
    private PostgresCopy() {}

    static void fill(DataSource postgres, Release release, Path sqliteFile) {
        Flyway.configure()
                .dataSource(postgres)
                .locations("filesystem:" + release.folder().resolve("migration"))
                .failOnMissingLocations(true)
                .load()
                .migrate();
        JdbcClient from = JdbcClient.create(new DriverManagerDataSource("jdbc:sqlite:" + sqliteFile));
        JdbcClient to = JdbcClient.create(postgres);
        from.sql("select name from sqlite_master where type = 'table' and name <> 'flyway_schema_history'")
                .query(String.class)
                .list()
                .forEach(table -> copy(table, from, to));
    }

    private static void copy(String table, JdbcClient from, JdbcClient to) {
        Map<String, String> types = to
                .sql("select column_name, data_type from information_schema.columns"
                        + " where table_schema = current_schema() and table_name = ?")
                .param(table)
                .query((row, index) -> Map.entry(row.getString(1), row.getString(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        List<String> columns = List.copyOf(types.keySet());
        String insert = "insert into " + table + " (" + String.join(", ", columns) + ") values ("
                + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
        to.sql("delete from " + table).update();
        for (Map<String, Object> row :
                from.sql("select * from " + table).query().listOfRows()) {
            to.sql(insert)
                    .params(columns.stream()
                            .map(column -> convert(row.get(column), types.get(column)))
                            .toList())
                    .update();
        }
    }

    /** SQLite holds booleans and timestamps as integers. */
    private static Object convert(Object value, String type) {
        if (value instanceof Number number && type.equals("boolean")) {
            return number.intValue() != 0;
        }
        if (value instanceof Number millis && type.startsWith("timestamp")) {
            return new Timestamp(millis.longValue());
        }
        return value;
    }
}
