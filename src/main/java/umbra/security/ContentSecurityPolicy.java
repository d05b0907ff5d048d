package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Pattern;
import org.springframework.security.web.header.HeaderWriter;

/** Tells a browser that nothing the service sends may run a script or load anything, but for the pages' own files. */
final class ContentSecurityPolicy implements HeaderWriter {

    private static final String PAGE = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src 'self' blob: data:; media-src 'self' blob:; base-uri 'none'; form-action 'none';"
            + " frame-ancestors 'none'";

    /** Swagger UI colours its logo with a style element. */
    private static final String DOCS =
            PAGE.replace("style-src", "style-src 'sha256-RL3ie0nH+Lzz2YNqQN83mnU0J1ot4QL7b99vMdIX99w='");

    /** A browser shows a picture or a film in a page of its own making, which needs this much. */
    private static final String MEDIA =
            "default-src 'none'; img-src 'self'; media-src 'self'; style-src 'unsafe-inline'";

    private static final String DATA = "default-src 'none'; sandbox allow-downloads";

    private static final Pattern MEDIA_FILE = Pattern.compile(".*\\.(png|jpg|gif|mp4)|/v1/previews");

    @Override
    public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", policy(request.getServletPath()));
        response.setHeader("X-Content-Type-Options", "nosniff");
        // An address may hold a signed link.
        response.setHeader("Referrer-Policy", "same-origin");
    }

    private static String policy(String path) {
        if (!path.startsWith("/v1/")) {
            return path.startsWith("/swagger-ui/") ? DOCS : PAGE;
        }
        return MEDIA_FILE.matcher(path).matches() ? MEDIA : DATA;
    }
}
