package umbra.storage;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The settings under {@code umbra.storage}. One that is empty counts as not given. */
@ConfigurationProperties(prefix = "umbra.storage", ignoreUnknownFields = false)
public record StorageSettings(
        @DefaultValue("") String folder, @DefaultValue S3 s3) {
    public StorageSettings {
        if (!folder.isBlank() && !s3.bucket().isBlank()) {
            throw new IllegalArgumentException("Give umbra.storage.folder or umbra.storage.s3.bucket, not both");
        }
    }

    /** Whether files lie where other nodes can reach them. */
    public boolean isShared() {
        return !folder.isBlank() || !s3.bucket().isBlank();
    }

    public record S3(
            @DefaultValue("") String bucket,
            @DefaultValue("") String endpoint,
            @DefaultValue("") String region,
            @DefaultValue("") String accessKey,
            @DefaultValue("") String secretKey) {
        public S3 {
            // A secret that was saved in an editor ends with a new line.
            accessKey = accessKey.strip();
            secretKey = secretKey.strip();
            if (bucket.isBlank() && !endpoint.isBlank()) {
                throw new IllegalArgumentException("umbra.storage.s3.endpoint needs umbra.storage.s3.bucket");
            }
            if (!endpoint.isBlank() && !endpoint.matches("https?://\\S+")) {
                throw new IllegalArgumentException("umbra.storage.s3.endpoint must start with https:// or http://");
            }
            if (accessKey.isEmpty() != secretKey.isEmpty()) {
                throw new IllegalArgumentException("Give both umbra.storage.s3.access-key and secret-key, or neither");
            }
        }
    }
}
