package umbra.web.body;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.FileUploadException;
import org.apache.tomcat.util.http.fileupload.MultipartStream.MalformedStreamException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import umbra.web.ArgumentResolver;
import umbra.web.Attachment;
import umbra.web.Sha256;
import umbra.web.Upload;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Streams a caller's file to disk, from a raw or a multipart body, and supplies a controller's {@link Upload}. */
@Component
public final class UploadResolver implements ArgumentResolver {
    private static final int MAX_PART_HEADER_BYTES = 4 * 1024;

    /** The JSON of a body, and the file that came with it. */
    public record Parts(InputStream json, @Nullable Upload file) {}

    private final BodyLimit fileLimit;
    private final BodyLimit jsonLimit;

    UploadResolver(Limits limits) {
        fileLimit = BodyLimit.upload(limits);
        jsonLimit = BodyLimit.json(limits);
    }

    public static boolean isMultipart(HttpServletRequest request) {
        String type = Objects.toString(request.getContentType(), "").toLowerCase(Locale.ROOT);
        return type.startsWith("multipart/") && type.contains("boundary=");
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Upload.class;
    }

    @Override
    public Upload resolve(MethodParameter parameter, HttpServletRequest request) throws IOException {
        String part = requireNonNull(parameter.getParameterAnnotation(Attachment.class))
                .part();
        if (StringUtils.hasText(request.getQueryString())) {
            throw ProblemException.invalid("", "this route takes no query parameter; send only the file");
        }
        if (!isMultipart(request)) {
            return save(BufferedBody.of(request).open(), request);
        }
        Upload file = read(request, List.of(part)).file();
        if (file == null) {
            throw ProblemException.invalid("", "the body has no part named " + part);
        }
        return file;
    }

    /** Reads the parts of these names, in any order. Each but {@link Attachment#REQUEST} is the file. */
    public Parts read(HttpServletRequest request, List<String> names) throws IOException {
        byte[] json = {};
        Upload file = null;
        List<String> seen = new ArrayList<>();
        try (InputStream body = BufferedBody.of(request).open()) {
            for (FileItemIterator parts = parts(request, body); parts.hasNext(); ) {
                FileItemStream part = parts.next();
                String name = Objects.toString(part.getFieldName(), "");
                checkName(name, names, seen);
                seen.add(name);
                if (name.equals(Attachment.REQUEST)) {
                    json = part.openStream().readNBytes((int) Math.min(jsonLimit.bytes() + 1, Integer.MAX_VALUE));
                    jsonLimit.check(json.length);
                } else {
                    file = save(part.openStream(), request);
                }
            }
        } catch (FileUploadException | MalformedStreamException e) {
            throw unreadable(names);
        }
        if (seen.isEmpty()) {
            throw unreadable(names);
        }
        return new Parts(new ByteArrayInputStream(json), file);
    }

    /** The servlet's parts would block a thread on the sender, and Spring's converter spools outside the data folder. */
    private static FileItemIterator parts(HttpServletRequest request, InputStream body) throws IOException {
        FileUpload parser = new FileUpload();
        parser.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
        return parser.getItemIterator(new ServletRequestContext(request) {
            @Override
            public InputStream getInputStream() {
                return body;
            }
        });
    }

    private static void checkName(String name, List<String> names, List<String> seen) {
        if (!names.contains(name)) {
            throw ProblemException.invalid(
                    "", "the part " + Words.quoted(name) + " is unknown; use " + String.join(" and ", names));
        }
        if (seen.contains(name)) {
            throw ProblemException.invalid("", "the part " + name + " is repeated; send it once");
        }
    }

    private Upload save(InputStream source, HttpServletRequest request) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream content = new DigestInputStream(source, digest)) {
            Path file = BufferedBody.of(request).scratchFile();
            long bytes = Files.copy(content, file);
            fileLimit.check(bytes);
            return new Upload(file, bytes, HexFormat.of().formatHex(digest.digest()));
        }
    }

    private static ProblemException unreadable(List<String> names) {
        return new ProblemException(
                HttpStatus.BAD_REQUEST,
                "The multipart body is cut short or malformed; send " + String.join(" and ", names)
                        + " as form-data parts, as curl -F does");
    }
}
