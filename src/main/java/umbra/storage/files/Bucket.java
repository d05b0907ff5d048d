package umbra.storage.files;

import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.AbortedException;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.BucketAlreadyOwnedByYouException;
import software.amazon.awssdk.services.s3.model.NoSuchBucketException;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import umbra.storage.FullDisk;
import umbra.storage.StorageSettings;
import umbra.storage.StoreUnavailableException;

/** The connection to an S3 bucket, which knows whether the bucket is there. */
public final class Bucket implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(Bucket.class);

    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(1);
    private static final Duration SHORT_TIMEOUT = Duration.ofSeconds(2);

    private final String name;
    private final S3Client client;

    /** Without retries or patience, so that a caller hears soon of an outage. */
    private final S3Client probeClient;

    private long checkedNanos = System.nanoTime() - PROBE_INTERVAL.toNanos();
    private boolean found;
    private @Nullable RuntimeException error;

    public Bucket(StorageSettings.S3 settings) {
        name = settings.bucket().strip();
        client = client(settings, Duration.ofSeconds(30), 3);
        probeClient = client(settings, SHORT_TIMEOUT, 1);
        refresh();
    }

    String name() {
        return name;
    }

    synchronized void check() {
        if (System.nanoTime() - checkedNanos >= PROBE_INTERVAL.toNanos()) {
            refresh();
        }
        if (error != null) {
            throw unavailable(error);
        }
    }

    /** Makes a request. Any failure but a missing key or a full server counts as an outage, wrong credentials too. */
    <T> T call(Function<S3Client, T> request) {
        check();
        try {
            return request.apply(client);
        } catch (NoSuchKeyException e) {
            throw e;
        } catch (SdkException | UncheckedIOException e) {
            throw FullDisk.caused(e) ? e : unavailable(e);
        }
    }

    StoreUnavailableException unavailable(Exception cause) {
        return new StoreUnavailableException("The bucket " + name + " cannot be used: " + cause.getMessage(), cause);
    }

    @Override
    public void close() {
        client.close();
        probeClient.close();
    }

    private synchronized void refresh() {
        try {
            probe();
            if (error != null) {
                log.info("The bucket {} is back", name);
            }
            found = true;
            error = null;
        } catch (AbortedException e) {
            // This thread's job was cancelled, which says nothing of the bucket.
            throw e;
        } catch (SdkException | UncheckedIOException e) {
            if (error == null) {
                log.warn("The bucket {} cannot be used: {}", name, e.getMessage());
            }
            error = e;
        }
        checkedNanos = System.nanoTime();
    }

    private void probe() {
        try {
            probeClient.headBucket(request -> request.bucket(name));
        } catch (NoSuchBucketException e) {
            if (found) {
                throw e;
            }
            create();
        }
    }

    private void create() {
        try {
            client.createBucket(request -> request.bucket(name));
            log.info("Made the bucket {}", name);
        } catch (BucketAlreadyOwnedByYouException e) {
            log.debug("Another node made the bucket first", e);
        }
    }

    private static S3Client client(StorageSettings.S3 settings, Duration timeout, int attempts) {
        S3ClientBuilder builder = S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(SHORT_TIMEOUT)
                        .socketTimeout(timeout))
                .overrideConfiguration(options -> options.retryStrategy(retries -> retries.maxAttempts(attempts)))
                .region(settings.region().isBlank() ? Region.US_EAST_1 : Region.of(settings.region()))
                // Many servers other than Amazon's refuse the newer checksums.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED);
        if (!settings.endpoint().isBlank()) {
            builder.endpointOverride(URI.create(settings.endpoint())).forcePathStyle(true);
        }
        if (!settings.accessKey().isEmpty()) {
            builder.credentialsProvider(StaticCredentialsProvider.create(
                    AwsBasicCredentials.create(settings.accessKey(), settings.secretKey())));
        }
        return builder.build();
    }
}
