package umbra.web.body;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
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
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import umbra.web.Attachment;
import umbra.web.Sha256;
import umbra.web.Upload;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Streams a caller's file to disk, from a raw or a multipart body, and supplies a controller's {@link Upload}. */
@Component
public final class UploadResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    /** Room for boundaries and the headers of parts. */
    static final int FRAMING_BYTES = 16 * 1024;

    /** A multipart body. Without a part for it, the JSON is that of an empty request. */
    public record Parts(String json, @Nullable Upload file) {}

    private final Upload.Spool spool;
    private final long fileLimit;
    private final long jsonLimit;

    UploadResolver(Upload.Spool spool, Limits limits) {
        this.spool = spool;
        this.fileLimit = limits.uploadBytes().toBytes();
        this.jsonLimit = limits.jsonBytes().toBytes();
    }

    public static boolean isMultipart(HttpServletRequest request) {
        String type = Objects.toString(request.getContentType(), "").toLowerCase(Locale.ROOT);
        return type.startsWith("multipart/") && type.contains("boundary=");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Upload.class;
    }

    @Override
    public Upload resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        HttpServletRequest request = (HttpServletRequest) webRequest.getNativeRequest();
        String part = requireNonNull(parameter.getParameterAnnotation(Attachment.class))
                .part();
        if (StringUtils.hasText(request.getQueryString())) {
            throw ProblemException.invalid("", "this route takes no query parameter; send only the file");
        }
        if (!isMultipart(request)) {
            return save(BodyFilter.open(request));
        }
        Upload file = read(request, List.of(part)).file();
        if (file == null) {
            throw ProblemException.invalid("", "the body has no part named " + part);
        }
        return file;
    }

    /** Reads the parts of these names, in any order. Each but {@link Attachment#REQUEST} is the file. */
    public Parts read(HttpServletRequest request, List<String> names) {
        String json = "{}";
        Upload file = null;
        List<String> seen = new ArrayList<>();
        try {
            for (FileItemIterator parts = parts(request); parts.hasNext(); ) {
                FileItemStream part = parts.next();
                String name = Objects.toString(part.getFieldName(), "");
                checkName(name, names, seen);
                seen.add(name);
                if (name.equals(Attachment.REQUEST)) {
                    json = BodyText.decode(
                            new LimitedStream(part.openStream(), jsonLimit, () -> BodyText.tooLarge(jsonLimit))
                                    .readAllBytes());
                } else {
                    file = save(part.openStream());
                }
            }
        } catch (IOException e) {
            throw unreadable(names);
        }
        if (seen.isEmpty()) {
            throw unreadable(names);
        }
        return new Parts(json.isBlank() ? "{}" : json, file);
    }

    private FileItemIterator parts(HttpServletRequest request) throws IOException {
        InputStream body = BodyFilter.open(request);
        FileUpload parser = new FileUpload();
        parser.setPartHeaderSizeMax(FRAMING_BYTES / 4);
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

    private Upload save(InputStream source) {
        LimitedStream content = new LimitedStream(source, fileLimit, () -> tooLarge(fileLimit));
        try {
            MessageDigest digest = Sha256.digest();
            Path file = spool.write(new DigestInputStream(content, digest));
            RequestContextHolder.currentRequestAttributes()
                    .registerDestructionCallback(
                            file.toString(), () -> spool.discard(file), RequestAttributes.SCOPE_REQUEST);
            return new Upload(file, content.count(), HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw new IllegalStateException("An upload could not be written", e);
        }
    }

    static ProblemException tooLarge(long fileLimit) {
        return new ProblemException(
                HttpStatus.CONTENT_TOO_LARGE,
                "The upload is above the limit of " + fileLimit
                        + " bytes (umbra.limits.upload-bytes); send a smaller file, such as a JPEG");
    }

    private static ProblemException unreadable(List<String> names) {
        return new ProblemException(
                HttpStatus.BAD_REQUEST,
                "The multipart body is cut short or malformed; send " + String.join(" and ", names)
                        + " as form-data parts, as curl -F does");
    }
}
