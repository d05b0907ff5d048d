package umbra.testing;

import java.net.URI;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** A new schema in PostgreSQL and a new bucket, for one service or cluster. Closing removes both. */
public final class SharedStorage implements AutoCloseable {
    private final Servers servers = Servers.require();
    private final String name = "umbra" + UUID.randomUUID().toString().replace("-", "");

    public SharedStorage() {
        sql().sql("create schema " + name).update();
    }

    public String bucket() {
        return name;
    }

    /** The settings of a node, with these as well. */
    public String[] settings(String... more) {
        return settingsVia(servers.postgres().url(), servers.s3().url(), more);
    }

    /** The settings of a node that reaches the servers at other addresses. */
    public String[] settingsVia(String postgresUrl, String s3Endpoint, String... more) {
        String[] bucket = {
            "umbra.storage.s3.bucket=" + name,
            "umbra.storage.s3.endpoint=" + s3Endpoint,
            "umbra.storage.s3.region=us-east-1",
            "umbra.storage.s3.access-key=" + servers.s3().user(),
            "umbra.storage.s3.secret-key=" + servers.s3().secret()
        };
        return Stream.of(databaseSettings(postgresUrl), bucket, more)
                .flatMap(Stream::of)
                .toArray(String[]::new);
    }

    /** The settings of a node that uses the schema, but not the bucket. */
    public String[] databaseSettings() {
        return databaseSettings(servers.postgres().url());
    }

    private String[] databaseSettings(String url) {
        return new String[] {
            "spring.datasource.url=" + inSchema(url),
            "spring.datasource.username=" + servers.postgres().user(),
            "spring.datasource.password=" + servers.postgres().secret()
        };
    }

    public DataSource dataSource() {
        Servers.Login login = servers.postgres();
        return new DriverManagerDataSource(inSchema(login.url()), login.user(), login.secret());
    }

    public JdbcClient sql() {
        return JdbcClient.create(dataSource());
    }

    @Override
    public void close() {
        sql().sql("drop schema " + name + " cascade").update();
        Servers.Login login = servers.s3();
        try (S3Client s3 = S3Client.builder()
                .endpointOverride(URI.create(login.url()))
                .forcePathStyle(true)
                .region(Region.US_EAST_1)
                .credentialsProvider(
                        StaticCredentialsProvider.create(AwsBasicCredentials.create(login.user(), login.secret())))
                .build()) {
            if (s3.listBuckets().buckets().stream()
                    .anyMatch(bucket -> bucket.name().equals(name))) {
                s3.listObjectsV2Paginator(request -> request.bucket(name))
                        .contents()
                        .forEach(file ->
                                s3.deleteObject(request -> request.bucket(name).key(file.key())));
                s3.deleteBucket(request -> request.bucket(name));
            }
        }
    }

    private String inSchema(String url) {
        return url + (url.contains("?") ? "&" : "?") + "currentSchema=" + name;
    }
}
