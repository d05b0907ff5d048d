package umbra.jobs.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.DivisibleJobKind;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobKind;
import umbra.jobs.JobKinds;
import umbra.jobs.Part;
import umbra.jobs.store.Attempt;
import umbra.jobs.store.JobRepository;
import umbra.jobs.store.StoredFile;
import umbra.storage.files.FileStore;

/** Has a job's kind do the work of an attempt: the whole job, one part, or the joining of the parts. */
@Component
record AttemptExecutor(JobKinds kinds, JobRepository repository, FileStore store, JsonMapper json) {
    private static final Logger log = LoggerFactory.getLogger(AttemptExecutor.class);

    /** Gives the result of the job, or of the part. */
    Object perform(RunningJob job) throws Exception {
        JobRepository.Row row = job.attempt().row();
        JobKind<?, ?> kind = kinds.named(row.job().kind());
        return row.isSplit() ? performSplit((DivisibleJobKind<?, ?, ?>) kind, job) : performWhole(kind, job);
    }

    private <Q, R> R performWhole(JobKind<Q, R> kind, RunningJob job) throws Exception {
        return kind.run(request(kind, job), job);
    }

    private <Q, R, P> Object performSplit(DivisibleJobKind<Q, R, P> kind, RunningJob job) throws Exception {
        Q request = request(kind, job);
        Attempt attempt = job.attempt();
        int count = attempt.row().parts();
        int pieces = kind.pieces(request);
        if (attempt.item().isPart()) {
            return kind.runPart(request, Part.of(attempt.item().part(), count, pieces), job);
        }
        Map<Integer, JobRepository.PartRow> finished = repository.finishedParts(attempt.jobId()).stream()
                .collect(Collectors.toMap(part -> part.item().part(), part -> part));
        List<FinishedPart<P>> parts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Part part = Part.of(index, count, pieces);
            JobRepository.PartRow stored = finished.get(index);
            if (stored == null || !isWhole(stored)) {
                job.throwIfCancelled();
                log.warn(
                        "Part {} is done again, because its files are gone or damaged, or another release made it",
                        index);
                parts.add(remake(kind, request, part, job));
            } else {
                stored.warnings().forEach(job::warn);
                P result = json.readValue(stored.result(), kind.partResultType());
                parts.add(new FinishedPart<>(part, result, name -> store.get(stored.key(name))));
            }
        }
        return kind.join(
                request, parts, Objects.requireNonNull(attempt.row().job().startedAt()), job);
    }

    private boolean isWhole(JobRepository.PartRow part) throws IOException {
        for (StoredFile file : part.files()) {
            Resource content = store.get(part.key(file.name()));
            if (!content.exists() || content.contentLength() != file.bytes()) {
                return false;
            }
        }
        return true;
    }

    private static <Q, R, P> FinishedPart<P> remake(
            DivisibleJobKind<Q, R, P> kind, Q request, Part part, RunningJob job) throws Exception {
        Path folder = Files.createTempDirectory(job.scratch(), "part");
        Path results = folder.resolve("results");
        try (ResultFiles files = new ResultFiles(results)) {
            P result = kind.runPart(
                    request, part, new RemadePartContext(job, files, Files.createDirectory(folder.resolve("work"))));
            files.finish();
            return new FinishedPart<>(part, result, name -> new FileSystemResource(results.resolve(name)));
        }
    }

    private <Q> Q request(JobKind<Q, ?> kind, RunningJob job) {
        return json.readValue(json.writeValueAsString(job.attempt().row().job().request()), kind.requestType());
    }
}
