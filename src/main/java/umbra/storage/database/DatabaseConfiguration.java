package umbra.storage.database;

import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import umbra.storage.DataDirectory;

/** Connects to PostgreSQL if {@code spring.datasource.url} names it, and else to SQLite in the data folder. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    private static final String URL = "spring.datasource.url";
    private static final int SQLITE_READERS = 4;

    record Pools(HikariDataSource writer, HikariDataSource reader, boolean shared) implements AutoCloseable {
        @Override
        public void close() {
            reader.close();
            writer.close();
        }
    }

    @Bean
    Pools pools(Environment settings, DataDirectory data) {
        String url = settings.getProperty(URL, "").strip();
        if (url.isEmpty()) {
            // SQLite has one writer at a time. Waiting for a single connection is quicker than polling for its lock.
            return new Pools(sqlite(data, "writer", 1), sqlite(data, "reader", SQLITE_READERS), false);
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            // The value is not shown, since it may hold a password.
            throw new InvalidConfigurationPropertyValueException(
                    URL, "…", "Use a URL such as jdbc:postgresql://HOST:5432/DATABASE, or none for SQLite.");
        }
        HikariDataSource pool = postgres(url, settings);
        return new Pools(pool, pool, true);
    }

    @Bean
    DataSource dataSource(Pools pools) {
        return pools.writer();
    }

    /** A migration may take long, while the connection that holds Flyway's lock is idle. So it has a pool without time-outs. */
    @Bean
    FlywayMigrationStrategy migrationStrategy(Pools pools, Environment settings) {
        if (!pools.shared()) {
            return Flyway::migrate;
        }
        return flyway -> {
            try (HikariDataSource pool = postgres(pools.writer().getJdbcUrl(), settings)) {
                pool.addDataSourceProperty("socketTimeout", "0");
                pool.setConnectionInitSql(pool.getConnectionInitSql()
                        + "; set idle_in_transaction_session_timeout = 0; set statement_timeout = 0");
                Flyway.configure(flyway.getConfiguration().getClassLoader())
                        .configuration(flyway.getConfiguration())
                        .dataSource(pool)
                        .load()
                        .migrate();
            }
        };
    }

    @Bean
    @DependsOnDatabaseInitialization
    Database database(Pools pools) {
        return new Database(pools.writer(), pools.reader(), pools.shared());
    }

    @Bean
    Signals signals(Pools pools) {
        return pools.shared() ? new PostgresSignals(pools.writer()) : new Signals();
    }

    private static HikariDataSource sqlite(DataDirectory data, String name, int size) {
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName(name);
        pool.setJdbcUrl("jdbc:sqlite:" + data.resolve("umbra.db").toUri());
        pool.setMaximumPoolSize(size);
        pool.setMaxLifetime(0);
        pool.addDataSourceProperty("journal_mode", "WAL");
        // An accepted job must survive a power cut.
        pool.addDataSourceProperty("synchronous", "FULL");
        pool.addDataSourceProperty("busy_timeout", "10000");
        pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        return pool;
    }

    private static HikariDataSource postgres(String url, Environment settings) {
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName("postgres");
        pool.setJdbcUrl(url);
        pool.setUsername(settings.getProperty("spring.datasource.username"));
        pool.setPassword(settings.getProperty("spring.datasource.password"));
        // Many nodes share the server's connections, of which it has 100 by default.
        pool.setMaximumPoolSize(8);
        pool.setMinimumIdle(2);
        pool.setIdleTimeout(30_000);
        // A caller should hear soon that the database is unavailable, but a new node may start before it.
        pool.setConnectionTimeout(2_000);
        pool.setValidationTimeout(1_000);
        pool.setInitializationFailTimeout(60_000);
        // Else a node that freezes within a transaction would hold its locks against all others.
        pool.setConnectionInitSql("set idle_in_transaction_session_timeout = '10s'");
        pool.addDataSourceProperty("ApplicationName", "umbra");
        pool.addDataSourceProperty("connectTimeout", "5");
        pool.addDataSourceProperty("socketTimeout", "60");
        Binder.get(settings).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        return pool;
    }
}
