package umbra.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.storage.database.Database;
import umbra.testing.Servers;
import umbra.testing.SharedStorage;

class OutageTest {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConnectionThatIsLostAtAStatementOrAtTheCommitIsAnOutage(boolean atCommit) {
        Servers.Login login = Servers.require().postgres();
        try (SharedStorage storage = new SharedStorage();
                HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(login.url());
            pool.setUsername(login.user());
            pool.setPassword(login.secret());
            pool.setMaximumPoolSize(1);
            Database database = new Database(pool, pool, true);

            assertThatException()
                    .isThrownBy(() -> database.transaction(() -> {
                        int own = database.read("select pg_backend_pid()")
                                .query(Integer.class)
                                .single();
                        storage.sql()
                                .sql("select pg_terminate_backend(?, 5000)")
                                .param(own)
                                .query()
                                .listOfRows();
                        return atCommit
                                ? 1
                                : database.read("select 1").query(Integer.class).single();
                    }))
                    .satisfies(thrown -> assertThat(Outage.causing(thrown)).hasValue(Outage.DATABASE));
        }
    }
}
