package umbra.sweeps;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.springframework.util.function.ThrowingConsumer;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.Workers;
import umbra.engine.render.Band;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.renders.JobWorkers;
import umbra.renders.RenderNumbers;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;

/** Works out a run of a sweep's points, and writes each as it is done: a line of JSON, and the pixels of its picture. */
record PointRunner(
        PointPlanner points, RenderNumbers numbers, RenderNumbers.Wanted wanted, JsonMapper json, JobContext context) {

    static final ResultFile ROWS = new ResultFile("rows.jsonl", "application/jsonl");

    /** The 8-bit RGB of each point that is not refused, one after the other. */
    static final ResultFile PICTURES = new ResultFile("pictures.rgb", "application/octet-stream");

    /** With fewer points than this for each thread, the threads share each point instead. */
    private static final int POINTS_PER_THREAD = 4;

    /** Gives how many points were refused. */
    int run(Part part, OutputStream rows, OutputStream pictures) {
        int count = part.end() - part.first();
        boolean inParallel = count >= POINTS_PER_THREAD * context.parallelism();
        Workers workers = inParallel ? JobWorkers.of(context, done -> done) : Workers.CALLER;
        AtomicInteger refused = new AtomicInteger();
        workers.inOrder(
                count,
                index -> () -> {
                    PointContext own = inParallel
                            ? PointContext.onThisThread(context)
                            : PointContext.onAllThreads(context, done -> context.progress((index + done) / count));
                    return Map.entry(index, compute(part.first() + index, own));
                },
                done -> {
                    write(done.getValue(), picture(part.first() + done.getKey()), rows, pictures);
                    refused.addAndGet(done.getValue().isRefused() ? 1 : 0);
                    context.progress((done.getKey() + 1.0) / count);
                });
        return refused.get();
    }

    private PointResult compute(int point, PointContext own) {
        own.throwIfCancelled();
        try (OutputStream pixels =
                wanted.picture() ? Files.newOutputStream(picture(point)) : OutputStream.nullOutputStream()) {
            Consumer<Band> sink = wanted.picture() ? ThrowingConsumer.of(band -> pixels.write(band.rgb())) : band -> {};
            return PointResult.of(numbers.of(points.plan(point, new ValidationErrors()), wanted, own, sink));
        } catch (ProblemException refusal) {
            return PointResult.refused(refusal.errorsOrThrow());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where a picture waits for its turn, since it need not fit in memory. */
    private Path picture(int point) {
        return context.scratch().resolve("point-" + point);
    }

    private void write(PointResult row, Path picture, OutputStream rows, OutputStream pictures) {
        try {
            rows.write(json.writeValueAsBytes(row));
            rows.write('\n');
            if (wanted.picture()) {
                if (!row.isRefused()) {
                    Files.copy(picture, pictures);
                }
                Files.delete(picture);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
