package umbra.security;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.env.StandardEnvironment;
import umbra.testing.AuthServer;

class NetworkBindingTest {
    @ParameterizedTest
    @CsvSource({"0.0.0.0, false, 1", ", false, 1", "127.0.0.1, false, 0", "::1, false, 0", "0.0.0.0, true, 0"})
    void onlyAnOpenServiceBeyondLoopbackWarns(String address, boolean keyed, int warnings) throws IOException {
        ServerProperties server = new ServerProperties();
        server.setAddress(address == null ? null : InetAddress.getByName(address));
        AuthSettings auth =
                new AuthSettings(keyed ? Map.of("alice", AuthServer.ALICE) : Map.of(), "", "", "", Duration.ZERO);
        Logger log = (Logger) LoggerFactory.getLogger(NetworkBinding.class);
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        log.addAppender(lines);
        try {
            new NetworkBinding(auth, server, new StandardEnvironment()).warn();
        } finally {
            log.detachAppender(lines);
        }
        assertThat(lines.list)
                .hasSize(warnings)
                .allMatch(line -> line.getMessage().contains("umbra.auth.keys"));
    }
}
