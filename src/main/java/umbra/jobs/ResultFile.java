package umbra.jobs;

/** A file that a job makes, such as {@code new ResultFile("image.png", "image/png")}. */
public record ResultFile(String name, String mediaType) {
    public ResultFile {
        if (!name.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("Not a plain file name: " + name);
        }
    }
}
