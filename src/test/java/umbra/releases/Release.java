package umbra.releases;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** One folder of {@code src/test/resources/releases}, whose README describes the files. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    static JsonNode parse(Path file) {
        return (file.toString().endsWith(".json") ? JsonMapper.shared() : YAMLMapper.shared()).readTree(file);
    }

    JsonNode read(String name) {
        return parse(folder.resolve(name));
    }

    JsonNode recording() {
        return read("jobs.json");
    }

    /** The files of the data folder, by their path within it. */
    Map<String, byte[]> data() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (InputStream archive = Files.newInputStream(folder.resolve("data.tar.gz"));
                TarArchiveInputStream tar = new TarArchiveInputStream(new GZIPInputStream(archive))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName().replaceFirst("^data/", ""), tar.readAllBytes());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    /** The stored file with this name of a job or a sky. */
    byte[] storedFile(JsonNode owner, String name) {
        String id = owner.required("id").asString();
        return data().entrySet().stream()
                .filter(file -> file.getKey().contains(id) && file.getKey().endsWith("/" + name))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    @Override
    public String toString() {
        return "release " + folder.getFileName();
    }
}
