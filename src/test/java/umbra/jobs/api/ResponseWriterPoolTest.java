package umbra.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ResponseWriterPoolTest {
    @Test
    void stalledReadersKeepNoOtherWaiting() throws InterruptedException {
        CountDownLatch served = new CountDownLatch(1);
        CompletableFuture<Void> reading = new CompletableFuture<>();
        try (ResponseWriterPool senders = new ResponseWriterPool("test")) {
            for (int i = 0; i < 20; i++) {
                senders.execute(reading::join);
            }
            senders.execute(served::countDown);
            assertThat(served.await(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            reading.complete(null);
        }
    }
}
