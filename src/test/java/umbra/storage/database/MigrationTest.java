package umbra.storage.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import umbra.testing.SharedStorage;
import umbra.testing.TestServer;

class MigrationTest {
    /** The time-outs are shortened, so that two seconds are long. */
    @Test
    void aLongMigrationOutlastsTheTimeOutsOfOtherWork(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("V999__slow.sql"), "create table slow as select 1 as one from pg_sleep(2.2);");

        try (SharedStorage storage = new SharedStorage();
                TestServer server = TestServer.start(storage.settings(
                        "spring.flyway.locations=classpath:db/migration/common,classpath:db/migration/{vendor},filesystem:"
                                + folder,
                        "spring.datasource.hikari.connection-init-sql=set idle_in_transaction_session_timeout = '2s'",
                        "spring.datasource.hikari.data-source-properties.socketTimeout=2"))) {
            Database database = server.bean(Database.class);

            assertThat(database.read("select one from slow")
                            .query(Integer.class)
                            .single())
                    .isOne();
            assertThat(database.read("show idle_in_transaction_session_timeout")
                            .query(String.class)
                            .single())
                    .isEqualTo("2s");
        }
    }
}
