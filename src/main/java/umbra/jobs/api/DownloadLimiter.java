package umbra.jobs.api;

import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import umbra.web.Caller;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;

/** A file holds a thread of the web server until its reader has it, so slow readers may have only some of those. */
@ControllerAdvice
final class DownloadLimiter implements ResponseBodyAdvice<Object> {

    /** A file this small fits the network's buffers, whether it is read or not. */
    private static final long SMALL_BYTES = 64 * 1024;

    private final ConcurrencyLimit downloads;

    DownloadLimiter(Limits limits) {
        downloads = ConcurrencyLimit.shared(limits.downloadsAtOnce(), "downloads under way", "downloads-at-once");
    }

    @Override
    public boolean supports(MethodParameter route, Class<? extends HttpMessageConverter<?>> writer) {
        return ResourceHttpMessageConverter.class.isAssignableFrom(writer)
                || ResourceRegionHttpMessageConverter.class.isAssignableFrom(writer);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object file,
            MethodParameter route,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> writer,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        long bytes = response.getHeaders().getContentLength();
        if (bytes < 0 || bytes > SMALL_BYTES) {
            Caller caller = Caller.current();
            downloads.take(caller, 1);
            RequestContextHolder.currentRequestAttributes()
                    .registerDestructionCallback(
                            DownloadLimiter.class.getName(),
                            () -> downloads.release(caller, 1),
                            RequestAttributes.SCOPE_REQUEST);
        }
        return file;
    }
}
