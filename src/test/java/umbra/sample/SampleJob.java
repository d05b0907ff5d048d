package umbra.sample;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.jobs.JobContext;
import umbra.jobs.JobKind;
import umbra.jobs.ResultFile;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Field;
import umbra.web.validation.Warning;

/** A kind of job without physics, which can be slow and can fail in every way. */
@Component
@Profile(Samples.PROFILE)
final class SampleJob implements JobKind<SampleRequest, SampleJob.Result> {
    static final ResultFile PICTURE = new ResultFile("image.png", "image/png");

    private static final ResultFile NOTE = new ResultFile("note.txt", "text/plain");

    record Result(
            @Field(description = "Bytes written.", unit = "bytes", example = "1")
            int written,

            @Field(description = "Never finite.", unit = "M", example = "1") @Nullable
            Double radius,

            @Field(description = "Counts by enum.", unit = "times", example = "{}")
            Map<SampleRequest.Action, Integer> counts) {
        public boolean isEmpty() {
            return written == 0;
        }
    }

    @Override
    public String name() {
        return "sample";
    }

    @Override
    public List<ResultFile> directFiles() {
        return List.of(PICTURE);
    }

    @Override
    public Result run(SampleRequest request, JobContext context) throws Exception {
        byte[] bytes = Samples.bytes(
                request.seed(), request.image().width() * request.image().height());
        Files.write(context.scratch().resolve("spool"), bytes);
        try (OutputStream picture = context.create(PICTURE);
                OutputStream note = context.create(NOTE)) {
            Files.copy(context.scratch().resolve("spool"), picture);
            picture.flush();
            compute(request.seconds(), context);
            note.write(Objects.toString(request.label(), "").getBytes(StandardCharsets.UTF_8));
        }
        if (Boolean.TRUE.equals(request.grumble())) {
            context.warn(new Warning("grumble", "/grumble", "it was hard"));
        }
        misbehave(request.action(), context);
        return new Result(bytes.length, Double.NaN, Map.of(request.action(), 1));
    }

    /** Holds every compute thread, in short tasks, as the engine does. */
    private static void compute(double seconds, JobContext context) {
        long start = System.nanoTime();
        for (double done = 0; done < seconds; done = (System.nanoTime() - start) / 1e9) {
            context.throwIfCancelled();
            context.progress(done / seconds);
            CompletableFuture.allOf(IntStream.range(0, context.parallelism())
                            .mapToObj(i -> CompletableFuture.runAsync(
                                    () -> LockSupport.parkNanos(5_000_000), context.executor()))
                            .toArray(CompletableFuture[]::new))
                    .join();
        }
    }

    private static void misbehave(SampleRequest.Action action, JobContext context) throws Exception {
        switch (action) {
            case THROW_ON_JOB_THREAD -> throw new ArithmeticException("secret");
            case THROW_ON_COMPUTE_THREAD -> {
                context.executor().execute(() -> {
                    throw new ArithmeticException("secret");
                });
                new CountDownLatch(1).await();
            }
            case RUN_OUT_OF_MEMORY ->
                CompletableFuture.supplyAsync(() -> new long[Integer.MAX_VALUE], context.executor())
                        .join();
            case REFUSE -> throw new ProblemException(HttpStatus.UNPROCESSABLE_CONTENT, "the sample refuses");
            case LEAVE_FILE_OPEN ->
                context.create(new ResultFile("open.txt", "text/plain")).write(1);
            case SPIN -> spin(context, context::throwIfCancelled).join();
            case SPIN_WITHOUT_PAUSE -> spin(context, () -> {}).join();
            case THROW_WHILE_SPINNING ->
                throw new ArithmeticException(
                        "done: " + spin(context, context::throwIfCancelled).isDone());
            default -> {}
        }
    }

    /** Keeps every compute thread busy, with more tasks waiting, until the job is stopped. */
    private static CompletableFuture<Void> spin(JobContext context, Runnable check) {
        Runnable task = () -> {
            while (!context.isCancelled()) {
                check.run();
            }
        };
        return CompletableFuture.allOf(IntStream.range(0, 2 * context.parallelism() + 1)
                .mapToObj(i -> CompletableFuture.runAsync(task, context.executor()))
                .toArray(CompletableFuture[]::new));
    }
}
