package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import umbra.engine.CountedWork;
import umbra.engine.Workers;
import umbra.engine.render.Renderer;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.request.RenderPlan;

/** The estimate of a render against the work that it counts as it runs. */
class RenderCostTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'image': {'width': 1, 'height': 1}}",
                "{'image': {'width': 160, 'height': 90}, 'blackHole': {'spin': 0.9, 'cosmologicalConstant': 1e-4}}",
                "{'image': {'width': 16, 'height': 9, 'samples': 1}, 'method': 'carter'}",
                "{'image': {'width': 160, 'height': 90}, 'blackHole': {'spin': 0.9}, 'look': 'cinema'}",
                "{'image': {'width': 160, 'height': 90}, 'blackHole': {'spin': 0.9}, 'subring': 2}",
                "{'image': {'width': 1, 'height': 1}, 'observation': {}}",
                "{'image': {'width': 160, 'height': 90}, 'observation': {'beam': 1e-5}, 'disk': {'opticalDepth': 0.1}}",
                "{'image': {'width': 64, 'height': 64, 'samples': 8}, 'observation': {}, 'disk': {'filaments': 2}}",
                "slow-one-pixel"
            })
    void theEstimateCoversTheWorkWithoutFarExceedingIt(String request) throws IOException {
        RenderPlan plan = Scenes.plan(
                request.startsWith("{")
                        ? request
                        : new ClassPathResource("requests/" + request + ".json")
                                .getContentAsString(StandardCharsets.UTF_8));
        CountedWork work = new CountedWork();
        new Renderer(plan.scene(), plan.outputs(), Kernel.fastest(), new Workers(Runnable::run, 1, work))
                .render(band -> {});

        assertThat(work.seconds() / plan.coreSeconds()).isBetween(0.2, 1.5);
    }
}
