package umbra.renders.preview;

import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.http.MediaType;
import umbra.web.WarningsHeader;

/** Describes the answer of both preview routes in the OpenAPI document. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ApiResponse(
        responseCode = "200",
        description = "The picture: a PNG, unless `Accept` prefers a JPEG.",
        headers = {
            @Header(
                    name = WarningsHeader.NAME,
                    description = WarningsHeader.DESCRIPTION,
                    schema = @Schema(type = "string")),
            @Header(
                    name = PreviewController.OBSERVATION,
                    description = "For an observation: what result.observation of a render holds, as JSON.",
                    schema = @Schema(type = "string")),
            @Header(
                    name = PreviewController.SERVER_TIMING,
                    description = "The milliseconds that the picture took to render, as in `render;dur=12.5`.",
                    schema = @Schema(type = "string"))
        },
        content = {
            @Content(mediaType = MediaType.IMAGE_PNG_VALUE, schema = @Schema(type = "string", format = "binary")),
            @Content(mediaType = MediaType.IMAGE_JPEG_VALUE, schema = @Schema(type = "string", format = "binary"))
        })
@interface PictureResponses {}
