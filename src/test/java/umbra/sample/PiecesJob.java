package umbra.sample;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.annotation.Profile;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.jobs.DivisibleJobKind;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.jobs.ResultFile;
import umbra.jobs.api.DeferredJobResponse;
import umbra.jobs.api.Submission;
import umbra.web.Input;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Field;
import umbra.web.validation.Warning;

/** A divisible kind of job, whose piece n is the byte n and counts as a minute of work. Tests can hold a piece up. */
@RestController
@Profile(PiecesJob.PROFILE)
public final class PiecesJob implements DivisibleJobKind<PiecesJob.Request, PiecesJob.Sum, PiecesJob.Sum> {
    public static final String PROFILE = "pieces";
    public static final String ROUTE = "/v1/pieces";

    /** The pieces that this node has begun. */
    public final List<Integer> begun = new CopyOnWriteArrayList<>();

    /** The pieces that wait half done on this node, deaf to a cancel if they are stubborn too. */
    public final Set<Integer> held = ConcurrentHashMap.newKeySet();

    public final Set<Integer> stubborn = ConcurrentHashMap.newKeySet();
    public final Set<Integer> refused = ConcurrentHashMap.newKeySet();

    /** What this node adds to each byte, so that a file shows who made it. */
    public volatile int offset;

    private static final ResultFile FILE = new ResultFile("pieces.bin", "application/octet-stream");

    record Request(
            @Field(description = "How many.", unit = "pieces", min = 1, max = 60, example = "3")
            int pieces) {}

    record Sum(
            @Field(description = "Of the pieces' numbers.", unit = Field.DIMENSIONLESS, example = "3")
            int sum) {}

    @PostMapping(ROUTE)
    DeferredJobResponse submit(Input<Request> input, Submission<Request> submission) {
        Request request = input.resolve((given, errors) -> given);
        return submission.submit(input, request, 60.0 * request.pieces());
    }

    public void reset() {
        begun.clear();
        held.clear();
        stubborn.clear();
        refused.clear();
        offset = 0;
    }

    @Override
    public String name() {
        return "pieces";
    }

    @Override
    public int pieces(Request request) {
        return request.pieces();
    }

    @Override
    public Sum run(Request request, JobContext context) throws Exception {
        return runPart(request, new Part(0, request.pieces()), context);
    }

    @Override
    public Sum runPart(Request request, Part part, JobContext context) throws Exception {
        int sum = 0;
        try (OutputStream out = context.create(FILE)) {
            for (int piece = part.first(); piece < part.end(); piece++) {
                begun.add(piece);
                context.progress(0.5);
                while (held.contains(piece) && (stubborn.contains(piece) || !context.isCancelled())) {
                    pause();
                }
                if (refused.contains(piece)) {
                    throw new ProblemException(HttpStatus.UNPROCESSABLE_CONTENT, "piece " + piece + " refuses");
                }
                out.write(piece + offset);
                sum += piece;
            }
        }
        context.warn(new Warning("piecemeal", "", "it came in pieces"));
        return new Sum(sum);
    }

    @Override
    public Sum join(Request request, List<FinishedPart<Sum>> parts, Instant startedAt, JobContext context)
            throws Exception {
        try (OutputStream out = context.create(FILE)) {
            for (FinishedPart<Sum> part : parts) {
                try (InputStream in = part.open(FILE)) {
                    in.transferTo(out);
                }
            }
        }
        return new Sum(parts.stream().mapToInt(part -> part.result().sum()).sum());
    }

    private static void pause() {
        try {
            Thread.sleep(5);
        } catch (InterruptedException cancelled) {
            // The caller asks its context.
        }
    }
}
