package umbra.storage.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.TestServer;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BucketTest {
    private final MockBucket mock = new MockBucket();
    private final TestServer server = TestServer.start(
            "spring.profiles.active=samples",
            "umbra.storage.s3.bucket=umbra",
            "umbra.storage.s3.endpoint=" + mock.url(),
            "umbra.storage.s3.region=us-east-1",
            "umbra.storage.s3.access-key=key",
            "umbra.storage.s3.secret-key=secret");

    @AfterEach
    void reset() {
        mock.statusByMethod = method -> 200;
        await().until(() -> server.api().probe("readiness").status() == 200);
    }

    @AfterAll
    void stop() {
        server.close();
        mock.close();
    }

    /** A wrong policy gives 403, and a full SeaweedFS gives 500. */
    @ParameterizedTest
    @ValueSource(ints = {403, 500})
    void aJobWhoseFilesAreRefusedFailsWithTheCause(int status) {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        Logger logger = (Logger) LoggerFactory.getLogger(Bucket.class);
        logger.addAppender(log);
        mock.statusByMethod = method -> method.equals("PUT") ? status : 200;

        JsonNode job = server.api().ended(server.api().submit(Samples.ROUTE, "{}"));

        assertThat(job.at("/error/detail").asString(""))
                .contains(status + " Code" + status)
                .doesNotContain("For the operator");
        logger.detachAppender(log);
        assertThat(log.list).anyMatch(event -> event.getFormattedMessage().contains("For the operator"));
    }

    @Test
    void aJobOutlastsAFewFailedWrites() {
        AtomicInteger failures = new AtomicInteger(4);
        mock.statusByMethod = method -> method.equals("PUT") && failures.getAndDecrement() > 0 ? 500 : 200;

        server.api().run(Samples.ROUTE, "{}");

        assertThat(failures).hasNegativeValue();
    }

    @Test
    void aProbeThatFailsOnceIsTriedAgain() {
        AtomicInteger probes = new AtomicInteger();
        mock.statusByMethod = method -> method.equals("HEAD") && probes.getAndIncrement() == 0 ? 503 : 200;

        try (Bucket bucket = new Bucket(mock.settings("us-east-1"))) {
            assertThatNoException().isThrownBy(bucket::check);
        }
    }

    /** The SDK reads this property in the same step as {@code AWS_REGION}. */
    @ParameterizedTest
    @CsvSource({"'', eu-west-3", "ap-south-1, ap-south-1"})
    void theRegionIsTheSettingOrElseTheSdks(String setting, String signed) {
        System.setProperty("aws.region", "eu-west-3");
        try (MockBucket own = new MockBucket();
                Bucket bucket = new Bucket(own.settings(setting))) {
            bucket.check();
            assertThat(own.lastAuthorization).contains("/" + signed + "/s3/");
        } finally {
            System.clearProperty("aws.region");
        }
    }

    @Test
    void aWrongRegionNamesTheRightOne() {
        mock.statusByMethod = method -> 301;

        try (Bucket bucket = new Bucket(mock.settings("us-east-1"))) {
            assertThatException().isThrownBy(bucket::check).withMessageContaining("umbra.storage.s3.region=eu-north-1");
        }
    }
}
