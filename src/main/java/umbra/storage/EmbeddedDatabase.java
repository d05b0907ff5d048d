package umbra.storage;

import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

/** SQLite, in the data folder. */
@Configuration(proxyBeanMethods = false)
class EmbeddedDatabase {
    private static final int READERS = 4;

    /** SQLite has one writer at a time. Waiting for a single connection is quicker than polling for its lock. */
    @Bean
    @Primary
    HikariDataSource writer(DataDirectory data) {
        return pool(data, "writer", 1);
    }

    @Bean
    HikariDataSource reader(DataDirectory data) {
        return pool(data, "reader", READERS);
    }

    @Bean
    @DependsOnDatabaseInitialization
    Database database(DataSource writer, @Qualifier("reader") DataSource reader) {
        return new Database(writer, reader);
    }

    private static HikariDataSource pool(DataDirectory data, String name, int size) {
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
}
