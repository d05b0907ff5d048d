package umbra.storage.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import umbra.sample.Samples;
import umbra.storage.Outage;
import umbra.storage.StorageSettings;
import umbra.testing.Servers;
import umbra.testing.SharedStorage;

class FileStoreTest {
    /** The least that S3 takes as a piece. */
    private static final int PIECE_BYTES = 5 << 20;

    @TempDir
    Path folder;

    @Test
    void aFolderKeepsFiles() throws IOException {
        keepsFiles(new FolderStore(folder.resolve("store")), folder.resolve("file"));
    }

    /** A zip file stands in for the other disk, from which no move is atomic. */
    @Test
    void aSharedFolderTakesFilesFromAnotherDisk() throws IOException {
        URI zip = URI.create("jar:" + folder.resolve("disk.zip").toUri());
        try (FileSystem disk = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
            keepsFiles(new FolderStore(folder.resolve("store")), disk.getPath("file"));
        }
    }

    @Test
    void aBucketKeepsFiles() throws IOException {
        Servers.Login s3 = Servers.require().s3();
        try (SharedStorage storage = new SharedStorage();
                BucketStore store = new BucketStore(
                        new Bucket(new StorageSettings.S3(
                                storage.bucket(), s3.url(), "us-east-1", s3.user(), s3.secret() + "\n")),
                        PIECE_BYTES)) {
            keepsFiles(store, folder.resolve("file"));
        }
    }

    @Test
    void aFolderThatHasVanishedIsUnavailableAndNotEmpty() throws IOException {
        FileStore store = new FolderStore(folder.resolve("store"));
        FileSystemUtils.deleteRecursively(folder.resolve("store"));

        assertThatException()
                .isThrownBy(() -> store.get("a/b"))
                .satisfies(thrown -> assertThat(Outage.causing(thrown)).hasValue(Outage.FILES));
    }

    private static void keepsFiles(FileStore store, Path file) throws IOException {
        byte[] large = Samples.bytes(1, PIECE_BYTES + 1000);
        store.put("a/b/large", Files.write(file, large));
        assertThat(file).doesNotExist();
        store.put("a/b/empty", Files.createFile(file));
        store.put("a/bc/small", Files.writeString(file, "x"));

        assertThat(store.get("a/b/large").getContentAsByteArray()).isEqualTo(large);
        assertThat(store.get("a/b/empty").getContentAsByteArray()).isEmpty();
        try (InputStream in = store.get("a/b/large").getInputStream()) {
            in.skipNBytes(PIECE_BYTES - 5);
            assertThat(in.readNBytes(10)).isEqualTo(Arrays.copyOfRange(large, PIECE_BYTES - 5, PIECE_BYTES + 5));
        }
        assertThat(store.list("a/b")).containsExactlyInAnyOrder("a/b/large", "a/b/empty");

        store.deleteAll("a/b");
        assertThat(store.get("a/b/large").exists()).isFalse();
        assertThat(store.list("a")).containsExactly("a/bc/small");
        store.delete("a/bc/small");
        store.delete("a/bc/small");
        assertThat(store.list("a")).isEmpty();
    }
}
