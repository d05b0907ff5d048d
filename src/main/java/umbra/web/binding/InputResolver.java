package umbra.web.binding;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import umbra.web.Attachment;
import umbra.web.Input;
import umbra.web.OptionalBody;
import umbra.web.Upload;
import umbra.web.body.BodyFilter;
import umbra.web.body.BodyText;
import umbra.web.body.UploadResolver;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Supplies a controller's {@link Input} parameter. */
@Component
final class InputResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    private final JsonTree json;
    private final UploadResolver uploads;

    /** Parsed, a body can take forty times its size, so large ones take turns. */
    private final Semaphore largeReads = new Semaphore(2, true);

    InputResolver(Limits limits, UploadResolver uploads) {
        this.uploads = uploads;

        this.json = new JsonTree(limits.jsonDepth());
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Input.class;
    }

    @Override
    public Input<?> resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        HttpServletRequest request = (HttpServletRequest) webRequest.getNativeRequest();
        if (!BodyFilter.isLarge(request)) {
            return read(parameter, request);
        }
        largeReads.acquireUninterruptibly();
        try {
            return read(parameter, request);
        } finally {
            largeReads.release();
        }
    }

    private Input<?> read(MethodParameter parameter, HttpServletRequest request) throws IOException {
        Class<?> type =
                ResolvableType.forMethodParameter(parameter).getGeneric().toClass();
        ValidationErrors errors = new ValidationErrors();
        Map<String, ?> fields = QueryParser.parse(request.getQueryString(), errors);
        Upload attached = null;
        if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
            for (String name : fields.keySet()) {
                errors.reject(
                        JsonPointers.child("", name),
                        "this route takes no query parameter; give " + Words.quoted(name) + " in the JSON body");
            }
            Attachment attachment = parameter.getParameterAnnotation(Attachment.class);
            UploadResolver.Parts parts = attachment != null && UploadResolver.isMultipart(request)
                    ? uploads.read(request, List.of(Attachment.REQUEST, attachment.part()))
                    : new UploadResolver.Parts(BodyText.read(request), null);
            boolean leftOut = parts.json().isBlank() && parameter.hasParameterAnnotation(OptionalBody.class);
            fields = json.parse(leftOut ? "{}" : parts.json(), errors);
            attached = parts.file();
        }
        return new Input<>(new RecordBinder(type, errors).bind(fields), errors, attached);
    }
}
