package umbra.skies;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Instant;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import umbra.web.Attachment;
import umbra.web.Caller;
import umbra.web.Upload;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

@RestController
@RequestMapping("/v1/skies")
@Tag(name = "Skies", description = "Your own pictures, to stand behind the hole.")
record SkyController(SkyService skies) {

    @Field(description = "An uploaded picture.")
    record UploadedSky(
            @Field(description = "What a render gives as sky.id.", example = "0b9d6c1e-5f0a-4c57-9a43-7d2f8e61b3a5")
            String id,

            @Field(description = "Once the picture is upright.", unit = "pixels", example = "4032")
            int width,

            @Field(description = "Once the picture is upright.", unit = "pixels", example = "3024")
            int height,

            @Field(
                    description = "When it is removed. Each render that uses it moves this on.",
                    example = "2030-01-31T12:00:00Z")
            Instant expiresAt) {

        static UploadedSky of(StoredSky sky) {
            return new UploadedSky(
                    sky.id().toString(), sky.picture().width(), sky.picture().height(), sky.expiresAt());
        }
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Upload a picture")
    @ApiResponse(responseCode = "201", description = "The sky, whose address is in `Location`.")
    ResponseEntity<UploadedSky> uploadSky(
            @Attachment(
                            part = "file",
                            description = "A JPEG, PNG, WebP, TIFF, GIF, BMP, HEIC, AVIF, OpenEXR or Radiance HDR file,"
                                    + " whatever its name or type.")
                    Upload upload,
            HttpServletRequest request) {
        StoredSky sky = skies.add(upload);
        return ResponseEntity.created(URI.create(request.getContextPath() + "/v1/skies/" + sky.id()))
                .body(UploadedSky.of(sky));
    }

    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Describe an uploaded picture")
    UploadedSky getSky(@PathVariable @Parameter(description = "The sky's id.") String id) {
        return UploadedSky.of(existing(id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove an uploaded picture", description = "Jobs that are already accepted still get it.")
    void deleteSky(@PathVariable @Parameter(description = "The sky's id.") String id) {
        StoredSky sky = existing(id);
        Caller.current().checkOwns(sky.owner(), "sky");
        skies.delete(sky.id());
    }

    private StoredSky existing(String id) {
        return skies.find(id)
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.NOT_FOUND,
                        "There is no sky " + Words.quoted(id) + "; it may have expired or been deleted"));
    }
}
