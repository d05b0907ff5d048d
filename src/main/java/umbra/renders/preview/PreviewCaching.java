package umbra.renders.preview;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import org.springframework.http.CacheControl;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;
import umbra.renders.request.image.RenderFormat;
import umbra.web.Caller;
import umbra.web.Sha256;

/** Lets a preview be kept. Its tag comes from the request and the release, so that checking it takes no render. */
final class PreviewCaching {

    private static final String RELEASE =
            String.valueOf(PreviewCaching.class.getPackage().getImplementationVersion());
    private static final Duration KEPT = Duration.ofDays(1);

    private final ETag etag;

    /** @param request with its defaults filled in, as JSON */
    PreviewCaching(String request, RenderFormat format) {
        etag = new ETag(HexFormat.of().formatHex(Sha256.of(RELEASE + " " + format + " " + request)), false);
    }

    boolean callerHasIt(HttpServletRequest request) {
        return Collections.list(request.getHeaders(HttpHeaders.IF_NONE_MATCH)).stream()
                .flatMap(header -> ETag.parse(header).stream())
                .anyMatch(given -> given.isWildcard() || given.compare(etag, false));
    }

    /** Only for a picture that is whole, since a refusal must not be kept. */
    void allow(HttpServletResponse response) {
        CacheControl kept = CacheControl.maxAge(KEPT);
        response.setHeader(HttpHeaders.ETAG, etag.formattedTag());
        response.setHeader(
                HttpHeaders.CACHE_CONTROL,
                (Caller.current().isAnyone() ? kept.cachePublic() : kept.cachePrivate()).getHeaderValue());
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT + ", " + HttpHeaders.AUTHORIZATION);
    }
}
