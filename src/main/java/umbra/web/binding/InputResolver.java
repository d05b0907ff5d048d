package umbra.web.binding;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.StringUtils;
import umbra.web.ArgumentResolver;
import umbra.web.Attachment;
import umbra.web.Input;
import umbra.web.OptionalBody;
import umbra.web.body.BufferedBody;
import umbra.web.body.UploadResolver;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.Words;

/** Supplies a controller's {@link Input} parameter. */
@Component
final class InputResolver implements ArgumentResolver {

    private final JsonBodyParser json;
    private final UploadResolver uploads;

    /** Parsed, a body can take forty times its size, so large ones take turns. */
    private final Semaphore largeReads = new Semaphore(2, true);

    InputResolver(Limits limits, UploadResolver uploads) {
        this.uploads = uploads;

        this.json = new JsonBodyParser(limits.jsonDepth());
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Input.class;
    }

    @Override
    public Input<?> resolve(MethodParameter parameter, HttpServletRequest request) throws IOException {
        if (!BufferedBody.of(request).isLarge()) {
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
        boolean inQuery = Set.of("GET", "HEAD").contains(request.getMethod());
        Map<String, ?> query = inQuery && FieldDescriptor.isNested(type)
                ? NestedQuery.parse(request.getQueryString(), json, errors)
                : QueryParser.parse(request.getQueryString(), errors);
        RecordBinder binder = new RecordBinder(type, errors);
        if (inQuery) {
            return new Input<>(binder.bind(query), errors, null);
        }
        for (String name : query.keySet()) {
            errors.reject(
                    JsonPointers.child("", name),
                    "this route takes no query parameter; give " + Words.quoted(name) + " in the JSON body");
        }
        Attachment attachment = parameter.getParameterAnnotation(Attachment.class);
        if (attachment != null && UploadResolver.isMultipart(request)) {
            UploadResolver.Parts parts = uploads.read(request, List.of(Attachment.REQUEST, attachment.part()));
            return new Input<>(
                    binder.bind(json.parse(parts.json().readAllBytes(), true, errors)), errors, parts.file());
        }
        byte[] body = FileCopyUtils.copyToByteArray(BufferedBody.of(request).open());
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")
                && body.length > 0
                && body[0] == '-') {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "A multipart request is not available on this route; send the JSON as the body, as with curl -d"
                            + " @request.json");
        }
        boolean optional = parameter.hasParameterAnnotation(OptionalBody.class);
        return new Input<>(binder.bind(json.parse(body, optional, errors)), errors, null);
    }
}
