package umbra.presets;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

@RestController
@RequestMapping(path = "/v1/presets", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Presets", description = "Ready-made requests, to POST as they are or to start from.")
record PresetController(Presets presets) {

    record PresetList(
            @Field(description = "By kind, and then by name.")
            List<Preset> presets) {}

    @GetMapping
    @Operation(summary = "List the presets")
    PresetList listPresets() {
        return new PresetList(presets.all());
    }

    @GetMapping("/{name}")
    @Operation(summary = "Get a preset's request")
    @ApiResponse(
            responseCode = "200",
            description = "The body to POST.",
            content =
                    @Content(
                            schema =
                                    @Schema(
                                            type = "object",
                                            additionalProperties = Schema.AdditionalPropertiesValue.TRUE)))
    Object getPreset(
            @PathVariable @Parameter(description = "The preset's name.", example = "paper-orbit") String name) {
        return presets.request(name)
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.NOT_FOUND,
                        "There is no preset " + Words.quoted(name) + "; GET /v1/presets lists them"));
    }
}
