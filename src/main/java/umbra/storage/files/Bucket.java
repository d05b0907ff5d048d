package umbra.storage.files;

import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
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
import software.amazon.awssdk.regions.providers.AwsProfileRegionProvider;
import software.amazon.awssdk.regions.providers.AwsRegionProvider;
import software.amazon.awssdk.regions.providers.AwsRegionProviderChain;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;
import software.amazon.awssdk.regions.providers.SystemSettingsRegionProvider;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.BucketAlreadyOwnedByYouException;
import software.amazon.awssdk.services.s3.model.NoSuchBucketException;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Exception;
import umbra.storage.FullDisk;
import umbra.storage.StorageSettings;
import umbra.storage.StoreUnavailableException;

/** The connection to an S3 bucket, which knows whether the bucket is there. */
public final class Bucket implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(Bucket.class);

    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(1);
    private static final Duration SHORT_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration MAX_PROBE_TIME = Duration.ofSeconds(3);

    /** The statuses of a server that is busy or restarting. */
    private static final Set<Integer> TRANSIENT = Set.of(408, 429, 502, 503, 504);

    private final String name;
    private final S3Client client;

    /** With short time-outs, so that a caller hears soon of an outage. */
    private final S3Client probeClient;

    private long checkedNanos = System.nanoTime() - PROBE_INTERVAL.toNanos();
    private boolean found;
    private @Nullable RuntimeException error;

    public Bucket(StorageSettings.S3 settings) {
        name = settings.bucket().strip();
        Region region = region(settings);
        client = client(settings, region, Duration.ofSeconds(30), null);
        probeClient = client(settings, region, SHORT_TIMEOUT, MAX_PROBE_TIME);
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
            if (FullDisk.caused(e)) {
                throw e;
            }
            if (e instanceof S3Exception refusal && !TRANSIENT.contains(refusal.statusCode()) && refresh()) {
                log.warn("The bucket {} refused a request: {}", name, e.getMessage());
                throw new StoreUnavailableException.Refused(
                        "The store of files responded " + refusal.statusCode() + " "
                                + Objects.toString(refusal.awsErrorDetails().errorCode(), "to a request"),
                        e);
            }
            throw unavailable(e);
        }
    }

    StoreUnavailableException unavailable(Exception cause) {
        return new StoreUnavailableException(describe(cause), cause);
    }

    private String describe(Exception cause) {
        String advice = cause instanceof S3Exception s3 && (s3.statusCode() == 301 || s3.statusCode() == 400)
                ? ". If it is in another region, set umbra.storage.s3.region="
                        + s3.awsErrorDetails()
                                .sdkHttpResponse()
                                .firstMatchingHeader("x-amz-bucket-region")
                                .orElse("REGION")
                : "";
        return "The bucket " + name + " cannot be used: " + cause.getMessage() + advice;
    }

    @Override
    public void close() {
        client.close();
        probeClient.close();
    }

    /** Probes the bucket, and says whether it is up. */
    private synchronized boolean refresh() {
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
                log.warn("{}", describe(e));
            }
            error = e;
        }
        checkedNanos = System.nanoTime();
        return error == null;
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

    /** The region of an EC2 machine says nothing about a server other than Amazon's. */
    private static Region region(StorageSettings.S3 settings) {
        if (!settings.region().isBlank()) {
            return Region.of(settings.region());
        }
        AwsRegionProvider search = settings.endpoint().isBlank()
                ? new DefaultAwsRegionProviderChain()
                : new AwsRegionProviderChain(new SystemSettingsRegionProvider(), new AwsProfileRegionProvider());
        return new AwsRegionProviderChain(search, () -> Region.US_EAST_1).getRegion();
    }

    private static S3Client client(
            StorageSettings.S3 settings, Region region, Duration timeout, @Nullable Duration totalTimeout) {
        S3ClientBuilder builder = S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(SHORT_TIMEOUT)
                        .socketTimeout(timeout))
                .overrideConfiguration(options ->
                        options.retryStrategy(retries -> retries.maxAttempts(3)).apiCallTimeout(totalTimeout))
                .region(region)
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
