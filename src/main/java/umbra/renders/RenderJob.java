package umbra.renders;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.engine.Progress;
import umbra.engine.render.Renderer;
import umbra.engine.render.Tally;
import umbra.engine.render.Workers;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Kernel;
import umbra.jobs.JobContext;
import umbra.jobs.JobKind;
import umbra.jobs.ResultFile;
import umbra.skies.Skies;
import umbra.skies.SkyLoan;
import umbra.web.Checks;
import umbra.web.Warning;

@Component
final class RenderJob implements JobKind<RenderRequest, RenderResult> {

    private static final Logger log = LoggerFactory.getLogger(RenderJob.class);

    private final RenderPlanner planner;
    private final Skies skies;
    private final Kernel kernel = Kernel.fastest();

    RenderJob(RenderPlanner planner, Skies skies) {
        this.planner = planner;
        this.skies = skies;
        Kernel.vectorObstacle()
                .ifPresent(obstacle -> log.info("Rays are traced by the scalar kernel, at half speed: {}", obstacle));
    }

    @Override
    public String name() {
        return "render";
    }

    @Override
    public Class<RenderRequest> requestType() {
        return RenderRequest.class;
    }

    @Override
    public Class<RenderResult> resultType() {
        return RenderResult.class;
    }

    @Override
    public List<ResultFile> directFiles() {
        return List.of(Format.PNG.file(), Format.JPEG.file());
    }

    @Override
    public RenderResult run(RenderRequest request, JobContext context) throws IOException {
        try (SkyLoan loan = skies.lend()) {
            return render(planner.plan(request, List.of(), new Checks(), loan), context);
        }
    }

    private RenderResult render(RenderPlan plan, JobContext context) throws IOException {
        long start = System.nanoTime();
        // A tile by one of the paper's methods can take minutes, and would hold up every other job's tiles.
        Executor executor = plan.scene().integration() == null
                ? context.executor()
                : SideThreads.pool("method", context.parallelism());
        Workers workers = new Workers(executor, context.parallelism(), progress(context));
        Tally tally;
        try (RenderFiles files = new RenderFiles(plan, context)) {
            files.open();
            tally = new Renderer(plan.scene(), plan.outputs(), kernel, workers).render(files::add);
            files.finish();
        }
        long unresolved = tally.fates().getOrDefault(Fate.UNRESOLVED, 0L);
        if (unresolved > 0) {
            context.warn(new Warning(
                    "unresolved",
                    "",
                    "the rays of " + unresolved + " pixels were lost; they are black, and have the fate unresolved"));
        }
        return RenderResult.of(plan, tally, kernel, (System.nanoTime() - start) / 1e9);
    }

    private static Progress progress(JobContext context) {
        return new Progress() {
            @Override
            public void report(double fraction) {
                context.progress(fraction);
            }

            @Override
            public void checkCancelled() {
                context.throwIfCancelled();
            }
        };
    }
}
