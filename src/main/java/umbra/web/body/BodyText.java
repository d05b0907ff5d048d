package umbra.web.body;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Reads a request's body as text, in whichever encoding an editor or a shell saved it. */
public final class BodyText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private BodyText() {}

    static void refuseCompression(HttpServletRequest request) {
        String compression = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (compression != null && !compression.equalsIgnoreCase("identity")) {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Content-Encoding " + Words.quoted(compression) + " is not read; send the body uncompressed");
        }
    }

    public static String read(HttpServletRequest request) throws IOException {
        String text = decode(BodyFilter.open(request).readAllBytes());
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/") && text.startsWith("--")) {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "A multipart request is not available on this route; send the JSON as the body, as with curl -d"
                            + " @request.json");
        }
        return text;
    }

    static ProblemException tooLarge(long limit) {
        return new ProblemException(
                HttpStatus.CONTENT_TOO_LARGE,
                "The body is above the limit of " + limit + " bytes (umbra.limits.json-bytes); send a smaller one");
    }

    static String decode(byte[] bytes) {
        String text;
        try {
            text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, WINDOWS);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** JSON starts with a byte-order mark or an ASCII character, so its first bytes tell the encoding. */
    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000....")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|..00)0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(feff|00..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
