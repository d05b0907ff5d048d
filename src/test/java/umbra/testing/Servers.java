package umbra.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.LoggerFactory;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/**
 * The PostgreSQL and the S3 server of the tests: those that the environment names, or else containers.
 *
 * @param postgresRestart null if the environment names no way to do that
 */
public record Servers(Login postgres, Login s3, Runnable postgresRestart) {
    public record Login(String url, String user, String secret) {}

    private static final String LEFT_OUT = "Left out: the tests on PostgreSQL and S3. Start Docker, or name the servers"
            + " in TEST_POSTGRES_URL and TEST_S3_ENDPOINT, as .ci/with-servers does";

    private static Optional<Servers> found;

    /** Gives the servers. Without them the test is left out, and only CI insists. */
    public static synchronized Servers require() {
        if (found == null) {
            found = System.getenv("TEST_POSTGRES_URL") != null ? Optional.of(named()) : inContainers();
            if (found.isEmpty()) {
                LoggerFactory.getLogger(Servers.class).warn(LEFT_OUT);
            }
        }
        skipUnless(found.isPresent(), LEFT_OUT);
        return found.orElseThrow();
    }

    public static void skipUnless(boolean possible, String reason) {
        assumeTrue(possible || System.getenv("CI") != null, reason);
        assertThat(possible).as(reason).isTrue();
    }

    private static Servers named() {
        String restart = System.getenv("TEST_POSTGRES_RESTART");
        return new Servers(
                login("TEST_POSTGRES_URL", "TEST_POSTGRES_USER", "TEST_POSTGRES_PASSWORD"),
                login("TEST_S3_ENDPOINT", "TEST_S3_ACCESS_KEY", "TEST_S3_SECRET_KEY"),
                restart == null ? null : () -> Commands.run("sh", "-c", restart));
    }

    private static Login login(String... variables) {
        assertThat(System.getenv().keySet()).as("the environment").contains(variables);
        return new Login(System.getenv(variables[0]), System.getenv(variables[1]), System.getenv(variables[2]));
    }

    /** Testcontainers removes them when the JVM ends. */
    private static Optional<Servers> inContainers() {
        if (!DockerClientFactory.instance().isDockerAvailable()) {
            return Optional.empty();
        }
        String secret = UUID.randomUUID().toString();
        GenericContainer<?> postgres = onLoopback("postgres:17", 5432)
                .withEnv("POSTGRES_USER", "umbra")
                .withEnv("POSTGRES_PASSWORD", secret)
                .withCommand("postgres", "-c", "max_connections=200")
                .waitingFor(Wait.forLogMessage(".*ready to accept connections.*\\s", 2));
        GenericContainer<?> s3 = onLoopback("chrislusf/seaweedfs:4.18", 8333)
                .withEnv("AWS_ACCESS_KEY_ID", "umbra")
                .withEnv("AWS_SECRET_ACCESS_KEY", secret)
                .withCommand("server -dir=/data -ip=127.0.0.1 -ip.bind=127.0.0.1 -master.telemetry=false"
                        + " -master.volumePreallocate=false -master.volumeSizeLimitMB=64 -volume.max=200 -s3"
                        + " -s3.ip.bind=0.0.0.0")
                .waitingFor(Wait.forHttp("/status"));
        postgres.start();
        s3.start();
        return Optional.of(new Servers(
                new Login("jdbc:postgresql://127.0.0.1:" + postgres.getFirstMappedPort() + "/umbra", "umbra", secret),
                new Login("http://127.0.0.1:" + s3.getFirstMappedPort(), "umbra", secret),
                () -> postgres.getDockerClient()
                        .restartContainerCmd(postgres.getContainerId())
                        .exec()));
    }

    /** The outer port is chosen here, because Docker would choose another at a restart. */
    private static GenericContainer<?> onLoopback(String image, int port) {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            PortBinding binding = new PortBinding(
                    Ports.Binding.bindIpAndPort("127.0.0.1", free.getLocalPort()), ExposedPort.tcp(port));
            return new GenericContainer<>(image)
                    .withExposedPorts(port)
                    .withCreateContainerCmdModifier(
                            command -> command.getHostConfig().withPortBindings(binding));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
