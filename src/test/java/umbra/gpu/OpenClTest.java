package umbra.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Progress;
import umbra.engine.Reference;
import umbra.engine.formula.Accelerator;
import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;
import umbra.engine.formula.Machine;
import umbra.engine.formula.Program;
import umbra.engine.formula.Runner;
import umbra.engine.plasma.PlasmaScenes;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;
import umbra.testing.TestServer;

/** Runs the kernel for real, on PoCL, which .ci/opencl installs. */
class OpenClTest {

    private static final String POCL = "portable computing language";

    /** Each kind of scene takes seconds to compile, and these have every term. -Dall-scenes=true runs them all. */
    private static final List<String> SCENES = Boolean.getBoolean("all-scenes")
            ? PlasmaScenes.REFERENCES
            : List.of("cloud-4", "cloud-5", "riaf-knds", "disk-in-plasma");

    @BeforeAll
    static void needsPocl() {
        assumeTrue(
                System.getenv("CI") != null
                        || Device.all().toString().toLowerCase(Locale.ROOT).contains(POCL),
                "PoCL is not installed");
    }

    private static OpenClAccelerator pocl() {
        return (OpenClAccelerator) GpuConfiguration.choose(POCL, Device.all());
    }

    /** Counts down to 0. */
    private static Program countdown() {
        LaneState state = new LaneState();
        Expr left = state.variable();
        state.set(left, left.sub(1));
        return state.compile(left);
    }

    @Test
    void theKernelMeetsTheReference() {
        try (OpenClAccelerator device = pocl()) {
            for (String name : SCENES) {

                JsonNode reference = Reference.observation(name);
                Scene scene = Scenes.of(reference.get("request").toString(), device);
                PlasmaScenes.assertMeets(
                        reference.get("layers"), PlasmaScenes.measure(scene, Kernel.fastest(), Progress.NONE), 1e-3);
                assertThat(device.isWorking()).as(name).isTrue();
            }
        }
    }

    @Test
    void aServiceSaysWhichKernelRanAndKeepsHighAccuracyOnTheCpu() {
        ObjectNode request = (ObjectNode) Reference.observation("cloud-4").get("request");
        try (TestServer server = TestServer.start("umbra.gpu=Portable")) {
            JsonNode standard =
                    server.api().run("/v1/renders", request.toString()).get("result");
            JsonNode high = server.api()
                    .run("/v1/renders", request.put("accuracy", "high").toString())
                    .get("result");

            assertThat(standard.get("kernel").asString()).isEqualTo("opencl");
            assertThat(high.get("kernel").asString()).isIn("vector", "scalar");
            assertThat(standard.at("/observation/flux").asDouble()
                            / high.at("/observation/flux").asDouble())
                    .isBetween(0.999, 1.001)
                    .isNotEqualTo(1);
        }
    }

    @Test
    void anotherDensityOrSpinNeedsNoNewCompilation() {
        Set<String> texts = new HashSet<>();
        Accelerator recorder = new Accelerator() {
            @Override
            public boolean isWorking() {
                return true;
            }

            @Override
            public Runner runner(Program program, Runner fallback) {
                texts.add(new KernelSource(program).text());
                return fallback;
            }
        };
        for (String numbers : List.of("0.7}, 'plasma': {'density': 1e6}", "0.8}, 'plasma': {'density': 3e6}")) {
            String request =
                    "{'blackHole': {'spin': " + numbers + ", 'image': {'width': 2, 'height': 2, 'samples': 1}}";
            PlasmaScenes.measure(Scenes.of(request, recorder), Kernel.fastest(), Progress.NONE);
        }
        assertThat(texts).hasSize(1);
    }

    @Test
    void longWorkComesInShortLaunchesAndCanBeCancelledBetweenThem() {
        AtomicInteger launches = new AtomicInteger();
        Progress cancelsTheThird = new Progress() {
            @Override
            public void checkCancelled() {
                if (launches.incrementAndGet() == 3) {
                    throw new CancellationException();
                }
            }
        };
        try (OpenClAccelerator device = pocl()) {
            Runner runner = device.runner(countdown(), (states, count, progress) -> {});
            assertThatThrownBy(() -> runner.run(new float[] {1e6f}, 1, cancelsTheThird))
                    .isInstanceOf(CancellationException.class);

            float[] states = {100.5f, 0, 3};
            runner.run(states, 3, Progress.NONE);
            assertThat(states).containsExactly(-0.5f, 0, 0);
        }
    }

    @Test
    void aDeviceThatFailsGivesWayToTheCpuWithOneLine() {
        Logger logger = (Logger) LoggerFactory.getLogger(OpenClAccelerator.class);
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        logger.addAppender(lines);
        // Its register 7 is not declared, so it does not compile.
        Program broken = new Program(1, 7, 1, List.of(), List.of());
        try (OpenClAccelerator device = pocl()) {
            for (int run = 0; run < 2; run++) {
                float[] states = {3};
                device.runner(broken, new Machine(countdown())).run(states, 1, Progress.NONE);
                assertThat(states).containsExactly(0);
            }
            assertThat(device.isWorking()).isFalse();
            assertThat(lines.list).singleElement().asString().contains("plasmas run on the CPU");
        } finally {
            logger.detachAppender(lines);
        }
    }

    @Test
    void autoTakesOnlyAGpuAndANamedDeviceMustExist() {
        List<Device> cpus =
                Device.all().stream().filter(device -> !device.isGpu()).toList();

        assertThat(GpuConfiguration.choose("auto", cpus)).isSameAs(Accelerator.NONE);
        assertThatThrownBy(() -> GpuConfiguration.choose("abacus", cpus))
                .hasMessageContainingAll("umbra.gpu", "abacus", "Portable Computing Language");
    }
}
