package umbra.skies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.engine.sky.Texture;
import umbra.skies.pictures.Picture;
import umbra.storage.DataDirectory;
import umbra.storage.FullDisk;
import umbra.storage.files.FileStore;
import umbra.web.Upload;
import umbra.web.problem.ProblemException;

/** The files of skies: in the file store, and on their way to a decoder. */
@Component
record SkyFiles(FileStore store, DataDirectory data) {
    private static final Logger log = LoggerFactory.getLogger(SkyFiles.class);

    void put(StoredSky sky, Upload upload) throws IOException {
        store.put(sky.key(), upload.file());
    }

    Picture inspect(Upload upload, long pixelLimit) throws IOException {
        return Picture.inspect(upload.file(), pixelLimit, data);
    }

    Texture decode(Upload upload) throws IOException {
        return Picture.decode(upload.file(), data);
    }

    boolean isIntact(StoredSky sky) {
        try {
            return store.get(sky.key()).contentLength() == sky.bytes();
        } catch (IOException e) {
            log.warn("The file of the sky {} is missing: {}", sky.id(), e.toString());
            return false;
        }
    }

    Texture decode(StoredSky sky) throws IOException {
        if (!isIntact(sky)) {
            throw new ProblemException(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "The file of the sky " + sky.id() + " is missing from the service's storage, or cut short;"
                            + " upload the picture again");
        }
        Resource stored = store.get(sky.key());
        if (stored.isFile()) {
            return Picture.decode(stored.getFile().toPath(), data);
        }
        Path folder = data.createScratch();
        try (InputStream content = stored.getInputStream()) {
            Path copy = folder.resolve("sky");
            Files.copy(content, copy);
            return Picture.decode(copy, data);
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
