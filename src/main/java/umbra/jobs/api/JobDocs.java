package umbra.jobs.api;

import static umbra.web.openapi.ApiDocs.content;
import static umbra.web.openapi.RecordSchemas.named;
import static umbra.web.openapi.RecordSchemas.ofType;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import umbra.jobs.Job;
import umbra.jobs.JobKind;
import umbra.jobs.JobKinds;
import umbra.web.WarningsHeader;
import umbra.web.openapi.ApiDocs;
import umbra.web.openapi.RecordSchemas;
import umbra.web.problem.Problem;

/** Adds to the OpenAPI document what springdoc cannot see: the headers and responses of jobs, and a schema for each kind. */
@Component
@Order(1)
final class JobDocs implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
    private static final String JSON = "application/json";
    private static final String COMMON = "JobBase";

    private final JobKinds kinds;
    private final RecordSchemas schemas;

    JobDocs(JobKinds kinds, RecordSchemas schemas) {
        this.kinds = kinds;
        this.schemas = schemas;
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Submission.class);
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        ApiDocs.typeArgument(route, Submission.class)
                .map(kinds::taking)
                .ifPresent(kind -> describeSubmission(operation, kind));
        if (route.getBeanType() == JobController.class) {
            describeJobRoute(operation);
        }
        return operation;
    }

    /** Makes {@code Job} one of the kinds, each of which adds its request and its result to what all share. */
    @Override
    public void customise(OpenAPI api) {
        if (kinds.all().isEmpty()) {
            return;
        }
        api.schema(COMMON, api.getComponents().getSchemas().get("Job"));
        Schema<Object> any = new Schema<>();
        any.description("A job of any kind.").discriminator(new Discriminator().propertyName("kind"));
        for (JobKind<?, ?> kind : kinds.all()) {
            api.schema(schemaName(kind), jobSchema(kind));
            any.addOneOfItem(named(schemaName(kind)));
            any.getDiscriminator().mapping(kind.name(), named(schemaName(kind)).get$ref());
        }
        api.schema("Job", any);
    }

    private Schema<?> jobSchema(JobKind<?, ?> kind) {
        Schema<Object> name = ofType("string");
        name.setEnum(List.of(kind.name()));
        Schema<Object> own = ofType("object");
        own.addRequiredItem("kind")
                .addProperty("kind", name)
                .addProperty("request", schemas.reference(kind.requestType()))
                .addProperty("result", schemas.reference(kind.resultType()));
        return new Schema<>()
                .description("A job of the kind `" + kind.name() + "`.")
                .addAllOfItem(named(COMMON))
                .addAllOfItem(own);
    }

    private void describeSubmission(Operation operation, JobKind<?, ?> kind) {
        // Named now, so that the document holds it by the time that the kinds are described.
        schemas.reference(kind.resultType());
        operation
                .operationId("submit" + StringUtils.capitalize(kind.name()))
                .addParametersItem(prefer())
                .addParametersItem(header(
                        JobHeaders.IDEMPOTENCY_KEY,
                        "Makes a retry safe: the same key and body give the same job, and another body gives 422."));
        Content ended = content(JSON, named(schemaName(kind)));
        kind.directFiles().forEach(file -> ended.putAll(content(file.mediaType(), binary())));
        ApiResponses responses = operation.getResponses();
        responses.addApiResponse(
                "200",
                located("The job has ended within the wait. If `Accept` names a file's type, this is that file.", ended)
                        .addHeaderObject(
                                WarningsHeader.NAME,
                                new Header()
                                        .description("With a file. " + WarningsHeader.DESCRIPTION)
                                        .schema(ofType("string"))));
        responses.addApiResponse(
                "202", located("The job is stored and queued.", content(JSON, named(schemaName(kind)))));
        if (!kind.directFiles().isEmpty()) {
            responses.addApiResponse(
                    "504",
                    located(
                            "The file that `Accept` names was not ready within 60 s. The job goes on.",
                            content("application/problem+json", schemas.reference(Problem.class))));
        }
    }

    private void describeJobRoute(Operation operation) {
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getIn().equals("path")) {
                parameter.description(
                        parameter.getName().equals("id") ? "The job's id." : "A name among the job's `files`.");
            }
        }
        ApiResponses responses = operation.getResponses();
        switch (operation.getOperationId()) {
            case "getJob" -> {
                operation.addParametersItem(prefer());
                responses.addApiResponse("200", response("The job.", content(JSON, schemas.reference(Job.class))));
            }
            case "followJob" ->
                responses.addApiResponse(
                        "200",
                        response(
                                "Events named `job`, each with the whole job as its data. The stream closes when the"
                                        + " job ends.",
                                content("text/event-stream", ofType("string"))));
            case "getJobFile" -> {
                operation
                        .addParametersItem(header("Range", "The bytes to get, such as `bytes=0-1023`."))
                        .addParametersItem(header("If-None-Match", "The ETag of a copy that the caller has."))
                        .addParametersItem(header("If-Match", "The ETag that the file must have, or else it is 412."));
                responses
                        .addApiResponse("200", response("The file.", content("*/*", binary())))
                        .addApiResponse("206", response("The bytes that `Range` names.", content("*/*", binary())))
                        .addApiResponse("304", new ApiResponse().description("The caller's copy is the file."));
            }
            default -> {}
        }
    }

    private static Parameter prefer() {
        return header(
                        JobHeaders.PREFER,
                        "`wait=N` holds the answer until the job ends, for up to N seconds and at most 60. On a submission, `unlisted` keeps the job out of the list of jobs.")
                .example("wait=60");
    }

    private static Parameter header(String name, String description) {
        return new HeaderParameter().name(name).description(description).schema(ofType("string"));
    }

    private static ApiResponse response(String description, Content content) {
        return new ApiResponse().description(description).content(content);
    }

    private static ApiResponse located(String description, Content content) {
        return response(description, content)
                .addHeaderObject(
                        "Location",
                        new Header().description("The job's address.").schema(ofType("string")));
    }

    private static Schema<?> binary() {
        return ofType("string").format("binary");
    }

    private static String schemaName(JobKind<?, ?> kind) {
        return StringUtils.capitalize(kind.name()) + "Job";
    }
}
