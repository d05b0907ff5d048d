package umbra.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.util.FileSystemUtils;
import umbra.testing.Commands;
import umbra.testing.JarProcess;
import umbra.testing.SharedStorage;

/** Processes of the jar on one database and bucket. */
public final class JarCluster implements AutoCloseable {
    private final SharedStorage storage = new SharedStorage();
    private final Path folder = Files.createTempDirectory(Path.of("target"), "cluster");
    private final List<JarProcess> nodes = new CopyOnWriteArrayList<>();

    public JarCluster() throws IOException {}

    public JarProcess start(List<String> jvmFlags, String... settings) throws IOException {
        JarProcess node =
                JarProcess.start(Files.createTempDirectory(folder, "node"), jvmFlags, storage.settings(settings));
        nodes.add(node);
        return node;
    }

    /** Sends a signal such as STOP or CONT. */
    public static void signal(JarProcess node, String name) {
        Commands.run("sh", "-c", "kill -" + name + " " + node.handle().pid());
    }

    /** How many entries of the queue this worker has. */
    public int heldBy(JarProcess worker) {
        return count(worker, "true");
    }

    /** How many of those stand for a whole job that it has begun and not ended. */
    public int runningOn(JarProcess worker) {
        return count(worker, "task_instance in (select id from jobs where status = 'running' and claim = version)");
    }

    private int count(JarProcess worker, String condition) {
        return storage.sql()
                .sql("select count(*) from (table queue_small union all table queue_medium union all table queue_large)"
                        + " entries where task_name = 'run-job' and picked_by like ? and " + condition)
                .param(worker.handle().pid() + "@%")
                .query(Integer.class)
                .single();
    }

    @Override
    public void close() throws IOException {
        nodes.forEach(JarProcess::kill);
        storage.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
