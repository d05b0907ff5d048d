package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Where the service can be reached. It warns of a set-up that lets in more callers than the operator may think. */
@Component
final class NetworkBinding {

    private static final Logger log = LoggerFactory.getLogger(NetworkBinding.class);

    private final AuthSettings auth;
    private final Environment settings;
    private final boolean loopback;
    private volatile int managementPort = -1;

    NetworkBinding(AuthSettings auth, ServerProperties server, Environment settings) {
        this.auth = auth;
        this.settings = settings;
        this.loopback = server.getAddress() != null && server.getAddress().isLoopbackAddress();
    }

    boolean isLoopback() {
        return loopback;
    }

    /** Whether the request came to the port that probes and metrics have to themselves, if they have one. */
    boolean isOnManagementPort(HttpServletRequest request) {
        return request.getLocalPort() == managementPort;
    }

    @EventListener
    void onServerStart(WebServerInitializedEvent event) {
        if ("management".equals(event.getApplicationContext().getServerNamespace())) {
            managementPort = event.getWebServer().getPort();
        }
    }

    @EventListener(ApplicationStartedEvent.class)
    void warn() {
        boolean worker = "worker".equalsIgnoreCase(settings.getProperty("umbra.role"));
        if (auth.isOpen() && !loopback && !worker) {
            log.warn("The service is open, and listens beyond loopback: anyone who reaches it can submit, read and"
                    + " delete every job. Set umbra.auth.keys.NAME=KEY or umbra.auth.issuer-uri");
        }
        if (!auth.issuerUri().isBlank() && auth.audience().isBlank()) {
            log.warn(
                    "Any token of the issuer is accepted, whichever service it was meant for. Set umbra.auth.audience");
        }
    }
}
