package umbra.web.body;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import umbra.storage.DataDirectory;
import umbra.web.Attachment;
import umbra.web.Caller;
import umbra.web.Upload;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Lets a route begin only once its whole body is there, and within the route's limit. */
@Component
final class BodyInterceptor implements AsyncHandlerInterceptor, WebMvcConfigurer {

    private final Limits limits;
    private final DataDirectory data;
    private final ConcurrencyLimit spooledBytes;
    private final ConcurrencyLimit largeBodies;

    BodyInterceptor(Limits limits, DataDirectory data) {
        this.limits = limits;
        this.data = data;
        spooledBytes = ConcurrencyLimit.shared(
                limits.arrivingBytes().toBytes(), "bytes of bodies on their way in", "arriving-bytes");
        largeBodies =
                ConcurrencyLimit.shared(limits.largeBodiesAtOnce(), "large bodies being read", "large-bodies-at-once");
    }

    /** The actuator's routes would wait on a thread for a body, which they have no use for. Only a bean reaches them. */
    @Bean
    static MappedInterceptor noBodyForTheActuator() {
        return new MappedInterceptor(new String[] {"/actuator/**"}, new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (AsyncBodyReader.hasBody(request)) {
                    throw new ProblemException(HttpStatus.BAD_REQUEST, "This route takes no body; send none");
                }
                return true;
            }
        });
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/v1/**");
    }

    /** A request with a body passes here twice: to start reading it, and when it is read. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (request.getAttribute(BufferedBody.ATTRIBUTE) instanceof BufferedBody body) {
            admit(body);
            return true;
        }
        if (!(handler instanceof HandlerMethod route)) {
            return true;
        }
        BodyLimit limit = limit(route, request);
        BufferedBody body = new BufferedBody(limit, data, spooledBytes);
        request.setAttribute(BufferedBody.ATTRIBUTE, body);
        Request connection = BodyDrainer.tomcatRequest(request);
        if (!AsyncBodyReader.hasUnreadBody(connection)) {
            return true;
        }
        String compression = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (compression != null && !compression.equalsIgnoreCase("identity")) {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Content-Encoding " + Words.quoted(compression) + " is not read; send the body uncompressed");
        }
        limit.check(request.getContentLengthLong());
        AsyncBodyReader.start(connection, limits.bodyPause(), limits.bodyRate(), body);
        return false;
    }

    @Override
    public void afterConcurrentHandlingStarted(
            HttpServletRequest request, HttpServletResponse response, Object handler) {
        release(request);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception thrown) {
        release(request);
    }

    private void admit(BufferedBody body) {
        try {
            body.throwIfFailed();
            if (body.isLarge()) {
                Caller caller = Caller.current();
                largeBodies.take(caller, 1);
                body.onClose(() -> largeBodies.release(caller, 1));
            }
        } catch (RuntimeException e) {
            body.close();
            throw e;
        }
    }

    private static void release(HttpServletRequest request) {
        if (request.getAttribute(BufferedBody.ATTRIBUTE) instanceof BufferedBody body) {
            request.removeAttribute(BufferedBody.ATTRIBUTE);
            body.close();
        }
    }

    private BodyLimit limit(HandlerMethod route, HttpServletRequest request) {
        for (MethodParameter parameter : route.getMethodParameters()) {
            if (parameter.hasParameterAnnotation(Attachment.class) && UploadResolver.isMultipart(request)) {
                return BodyLimit.multipart(limits);
            }
            if (parameter.getParameterType() == Upload.class) {
                return BodyLimit.upload(limits);
            }
        }
        return BodyLimit.json(limits);
    }
}
