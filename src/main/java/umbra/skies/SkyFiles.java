package umbra.skies;

import static java.util.Objects.requireNonNull;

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

/** The files of skies: on their way in, in the file store, and on their way to a decoder. */
@Component
final class SkyFiles implements Upload.Spool {
    private final FileStore store;
    private final DataDirectory data;

    SkyFiles(FileStore store, DataDirectory data) {
        this.store = store;
        this.data = data;
    }

    @Override
    public Path write(InputStream content) throws IOException {
        Path file = null;
        try {
            file = data.createScratch().resolve("upload");
            Files.copy(content, file);
            return file;
        } catch (IOException | RuntimeException e) {
            if (file != null) {
                discard(file);
            }
            refuseIfDiskIsFull(e);
            throw e;
        }
    }

    @Override
    public void discard(Path file) {
        data.deleteScratch(requireNonNull(file.getParent()));
    }

    void put(StoredSky sky, Upload upload) throws IOException {
        store.put(sky.key(), upload.file());
    }

    Texture decode(StoredSky sky) throws IOException {
        Resource stored = store.get(sky.key());
        if (stored.isFile()) {
            return sky.picture().decode(stored.getFile().toPath());
        }
        Path copy;
        try (InputStream content = stored.getInputStream()) {
            copy = write(content);
        }
        try {
            return sky.picture().decode(copy);
        } finally {
            discard(copy);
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
