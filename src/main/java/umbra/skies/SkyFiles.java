package umbra.skies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.engine.sky.Texture;
import umbra.storage.DataDirectory;
import umbra.storage.FullDisk;
import umbra.storage.files.FileStore;
import umbra.web.Upload;
import umbra.web.problem.ProblemException;

/** The files of skies: in the file store, and on their way to a decoder. */
@Component
final class SkyFiles {
    private final FileStore store;
    private final DataDirectory data;

    SkyFiles(FileStore store, DataDirectory data) {
        this.store = store;
        this.data = data;
    }

    void put(StoredSky sky, Upload upload) throws IOException {
        store.put(sky.key(), upload.file());
    }

    Texture decode(StoredSky sky) throws IOException {
        Resource stored = store.get(sky.key());
        if (stored.isFile()) {
            return sky.picture().decode(stored.getFile().toPath());
        }
        Path folder = data.createScratch();
        try (InputStream content = stored.getInputStream()) {
            Path copy = folder.resolve("sky");
            Files.copy(content, copy);
            return sky.picture().decode(copy);
        } finally {
            data.deleteScratch(folder);
        }
    }

    void delete(UUID id) throws IOException {
        store.deleteAll(StoredSky.prefix(id));
    }

    static void refuseIfDiskIsFull(Exception thrown) {
        if (FullDisk.caused(thrown)) {
            throw new ProblemException(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "The service's disk has no room for the picture; delete some jobs or skies, and try again");
        }
    }
}
