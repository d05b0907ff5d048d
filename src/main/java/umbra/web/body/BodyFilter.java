package umbra.web.body;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import org.apache.catalina.connector.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import umbra.web.Attachment;
import umbra.web.Caller;
import umbra.web.Upload;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;

/** Lets a route begin only once its whole body is there, and within the route's limit. */
@Component
public final class BodyFilter implements AsyncHandlerInterceptor, WebMvcConfigurer {

    private static final String HELD = BufferedBody.class.getName();

    private final Limits limits;
    private final Upload.Spool spool;
    private final ConcurrencyLimit disk;
    private final ConcurrencyLimit threads;

    BodyFilter(Limits limits, Upload.Spool spool) {
        this.limits = limits;
        this.spool = spool;
        disk = ConcurrencyLimit.shared(
                limits.arrivingBytes().toBytes(), "bytes of bodies on their way in", "arriving-bytes");
        threads =
                ConcurrencyLimit.shared(limits.largeBodiesAtOnce(), "large bodies being read", "large-bodies-at-once");
    }

    static InputStream open(HttpServletRequest request) throws IOException {
        return request.getAttribute(HELD) instanceof BufferedBody body ? body.open() : InputStream.nullInputStream();
    }

    public static boolean isLarge(HttpServletRequest request) {
        return request.getAttribute(HELD) instanceof BufferedBody body && body.isLarge();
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

    /** A request with a body passes here twice: to begin its arrival, and when that has ended. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (request.getAttribute(HELD) instanceof BufferedBody body) {
            admit(body);
            return true;
        }
        Request connection = BodyDrainer.connectionOf(request);
        if (!(handler instanceof HandlerMethod route) || !AsyncBodyReader.isDue(connection)) {
            return true;
        }
        BodyText.refuseCompression(request);
        BufferedBody.Limit limit = limit(route, request);
        limit.check(request.getContentLengthLong());
        BufferedBody body = new BufferedBody(limit, spool, disk, Caller.current());
        request.setAttribute(HELD, body);
        AsyncBodyReader.begin(
                connection,
                new AsyncBodyReader.Pace(limits.bodyPause(), limits.bodyRate().toBytes()),
                body);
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
                threads.take(caller, 1);
                body.closeWith(() -> threads.release(caller, 1));
            }
        } catch (RuntimeException e) {
            body.close();
            throw e;
        }
    }

    private static void release(HttpServletRequest request) {
        if (request.getAttribute(HELD) instanceof BufferedBody body) {
            request.removeAttribute(HELD);
            body.close();
        }
    }

    private BufferedBody.Limit limit(HandlerMethod route, HttpServletRequest request) {
        long json = limits.jsonBytes().toBytes();
        long file = limits.uploadBytes().toBytes();
        for (MethodParameter parameter : route.getMethodParameters()) {
            if (parameter.hasParameterAnnotation(Attachment.class) && UploadResolver.isMultipart(request)) {
                return new BufferedBody.Limit(
                        file + json + UploadResolver.FRAMING_BYTES, () -> UploadResolver.tooLarge(file));
            }
            if (parameter.getParameterType() == Upload.class) {
                return new BufferedBody.Limit(file, () -> UploadResolver.tooLarge(file));
            }
        }
        return new BufferedBody.Limit(json, () -> BodyText.tooLarge(json));
    }
}
