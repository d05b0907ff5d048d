package umbra.storage.files;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import umbra.storage.DataDirectory;
import umbra.storage.StorageSettings;
import umbra.storage.database.Database;

/** Chooses where files are kept, and tells the readiness probe whether they and the database can be reached. */
@Configuration(proxyBeanMethods = false)
class FileStoreConfiguration {
    @Bean
    FileStore fileStore(StorageSettings settings, DataDirectory data) throws IOException {
        if (!settings.s3().bucket().isBlank()) {
            return new BucketStore(new Bucket(settings.s3()), BucketStore.UPLOAD_PART_BYTES);
        }
        return new FolderStore(settings.folder().isBlank() ? data.resolve("files") : Path.of(settings.folder()));
    }

    @Bean
    HealthIndicator storageHealthIndicator(Database database, FileStore files) {
        return () -> {
            try {
                database.read("select 1").query(Integer.class).single();
                files.check();
                return Health.up().build();
            } catch (RuntimeException e) {
                return Health.down(e).build();
            }
        };
    }
}
