package umbra.jobs.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.storage.DataDirectory;
import umbra.storage.database.Database;
import umbra.storage.files.FileStore;

/**
 * Removes the files under {@code jobs/} that no job owns. A job has its row before any file, and never gains a file
 * once it has ended, so a file that is listed before its row is read can be judged without a waiting time.
 */
@Component
public record OrphanFileCleaner(Database database, JobRepository rows, FileStore store, DataDirectory data) {
    private static final Logger log = LoggerFactory.getLogger(OrphanFileCleaner.class);

    /** Each database that uses a store leaves its id here. */
    private static final String USERS = "databases";

    /** Removes the orphans of one job. What it cannot remove stays for {@link #cleanAll}. */
    public void clean(String id) {
        try {
            clean(id, store.list(StoredFile.prefix(id)));
        } catch (IOException | RuntimeException e) {
            log.warn("Files of the job {} stay until the next sweep: {}", id, e.toString());
        }
    }

    public void cleanAll() throws IOException {
        List<String> others = otherDatabases();
        if (!others.isEmpty()) {
            log.warn(
                    "No files are swept up, because another database uses this store or did. If it is gone for"
                            + " good, delete {} from the store",
                    others);
            return;
        }
        int removed = 0;
        for (var keys : store.list(StoredFile.ROOT).stream()
                .collect(Collectors.groupingBy(StoredFile::jobIdOf))
                .entrySet()) {
            removed += StoredFile.isJobId(keys.getKey()) ? clean(keys.getKey(), keys.getValue()) : 0;
        }
        if (removed > 0) {
            log.info("Swept up {} files that no job owned", removed);
        }
    }

    private int clean(String id, List<String> keys) throws IOException {
        JobRepository.Row row = rows.find(id).orElse(null);
        if (row != null && !row.job().status().hasEnded()) {
            return 0;
        }
        if (row == null || row.job().files().isEmpty()) {
            store.deleteAll(StoredFile.prefix(id));
            return keys.size();
        }
        Set<String> owned = row.job().files().keySet().stream().map(row::key).collect(Collectors.toSet());
        List<String> unowned = keys.stream().filter(key -> !owned.contains(key)).toList();
        for (String key : unowned) {
            store.delete(key);
        }
        return unowned.size();
    }

    /** A node that is started on the wrong database would otherwise take every file for an orphan. */
    private List<String> otherDatabases() throws IOException {
        database.write("update storage_use set database_id = ? where database_id is null")
                .param(UUID.randomUUID().toString())
                .update();
        String own = USERS + "/"
                + database.read("select database_id from storage_use")
                        .query(String.class)
                        .single();
        List<String> users = store.list(USERS);
        if (!users.contains(own)) {
            Path folder = data.createScratch();
            try {
                store.put(own, Files.createFile(folder.resolve("mark")));
            } finally {
                data.deleteScratch(folder);
            }
        }
        return users.stream().filter(user -> !user.startsWith(own)).toList();
    }
}
