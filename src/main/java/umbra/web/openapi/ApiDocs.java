package umbra.web.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.tags.Tag;
import java.net.URI;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.method.HandlerMethod;
import umbra.web.Attachment;
import umbra.web.Input;
import umbra.web.OptionalBody;
import umbra.web.Upload;
import umbra.web.problem.Problem;
import umbra.web.validation.FieldDescriptor;

/** Tells springdoc what all routes share: how they take their {@link Input}, and that errors are problems. */
@Component
@Order(0)
public final class ApiDocs implements GlobalOperationCustomizer, GlobalOpenApiCustomizer, ServerBaseUrlCustomizer {
    private static final String DESCRIPTION = """
        Renders black holes: any spin, charge and cosmological constant.

        A JSON body is read whatever its Content-Type. An unknown or repeated field is an error. \
        Enum values are read in any case, and with `_` or a space for `-`. \
        In an answer, a value that does not exist is left out, and later releases may add fields.\
        """;

    private final RecordSchemas schemas;

    ApiDocs(RecordSchemas schemas) {
        this.schemas = schemas;
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Input.class, Upload.class);
    }

    /** The {@code T} of a route's parameter of type {@code holder<T>}, if it has one. */
    public static Optional<Class<?>> typeArgument(HandlerMethod route, Class<?> holder) {
        return Arrays.stream(route.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == holder)
                .findFirst()
                .map(parameter -> ResolvableType.forMethodParameter(parameter)
                        .getGeneric()
                        .toClass());
    }

    public static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new MediaType().schema(schema));
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        referToRecords(ResolvableType.forMethodParameter(route.getReturnType()));
        typeArgument(route, Input.class).ifPresent(request -> {
            if (route.hasMethodAnnotation(GetMapping.class) && FieldDescriptor.isNested(request)) {
                addDottedParameters(operation, request);
            } else if (route.hasMethodAnnotation(GetMapping.class)) {
                FieldDescriptor.allOf(request).forEach(member -> addParameter(operation, member));
            } else {
                operation.requestBody(new RequestBody()
                        .required(Arrays.stream(route.getMethodParameters())
                                .noneMatch(parameter -> parameter.hasParameterAnnotation(OptionalBody.class)))
                        .content(content("application/json", schemas.reference(request))));
            }
        });
        Arrays.stream(route.getMethodParameters()).forEach(parameter -> addAttachment(operation, parameter));
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .description(
                                        "A problem: 400 for unreadable JSON, 422 for wrong values, 401 without a good"
                                                + " key, 403 for a foreign page, 404 for what does not exist or is another"
                                                + " caller's, 408, 413, 429 and 507 at a limit, 503 in an outage.")
                                .content(content("application/problem+json", schemas.reference(Problem.class))));
        return operation;
    }

    /** The server is only a path, with any proxy's prefix, so that the document is the same on every host. */
    @Override
    public String customize(String serverUrl, HttpRequest request) {
        String prefix = URI.create(serverUrl).getRawPath();
        return prefix.isEmpty() ? "/" : prefix;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                .title("Umbra")
                .version("1")
                .description(DESCRIPTION)
                .license(new License().name("Apache-2.0").url("https://www.apache.org/licenses/LICENSE-2.0")));
        schemas.definitions().forEach(api::schema);
        // Routes are found in no fixed order, and the file must not change between runs.
        Paths paths = new Paths();
        paths.putAll(new TreeMap<>(api.getPaths()));
        api.paths(paths)
                .tags(api.getTags().stream()
                        .sorted(Comparator.comparing(Tag::getName))
                        .toList());
    }

    private static void addAttachment(Operation operation, MethodParameter parameter) {
        Attachment attachment = parameter.getParameterAnnotation(Attachment.class);
        if (attachment == null) {
            return;
        }
        Schema<?> file = RecordSchemas.ofType("string").format("binary").description(attachment.description());
        Schema<Object> parts = RecordSchemas.ofType("object");
        if (parameter.getParameterType() == Upload.class) {
            operation.requestBody(new RequestBody().required(true).content(content("application/octet-stream", file)));
            parts.addRequiredItem(attachment.part());
        } else {
            MediaType json = Objects.requireNonNull(
                    operation.getRequestBody().getContent().get("application/json"));
            parts.addProperty(Attachment.REQUEST, json.getSchema());
        }
        parts.addProperty(attachment.part(), file);
        operation.getRequestBody().getContent().putAll(content("multipart/form-data", parts));
    }

    private void referToRecords(ResolvableType type) {
        if (type.toClass().isRecord()) {
            schemas.reference(type.toClass());
        }
        Arrays.stream(type.getGenerics()).forEach(this::referToRecords);
    }

    /** OpenAPI has no style for nested fields, so they are free-form parameters. */
    private static void addDottedParameters(Operation operation, Class<?> request) {
        Schema<Object> fields = RecordSchemas.ofType("object");
        fields.description(
                        "Any fields of a `" + request.getSimpleName()
                                + "`, each a parameter of its own that is named by its dotted path. A list or an object is JSON.")
                .additionalProperties(RecordSchemas.ofType("string"))
                .example(new TreeMap<>(Map.of("blackHole.spin", "0.9", "image.width", "640", "image.height", "360")));
        operation.addParametersItem(new QueryParameter()
                .name("fields")
                .description(fields.getDescription())
                .style(Parameter.StyleEnum.FORM)
                .explode(true)
                .schema(fields));
    }

    private void addParameter(Operation operation, FieldDescriptor member) {
        Schema<Object> schema = schemas.property(member);
        operation.addParametersItem(new QueryParameter()
                .name(member.name())
                .required(member.required())
                .description(schema.getDescription())
                .schema(schema));
    }
}
