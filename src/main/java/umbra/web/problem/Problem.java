package umbra.web.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import umbra.web.validation.Field;

@Field(description = "An error, as RFC 9457 has it.")
public record Problem(
        @Field(description = "Always `about:blank`: the status tells the kind of problem.", example = "about:blank")
        String type,

        @Field(description = "The name of the status.", example = "Unprocessable Content")
        String title,

        @Field(description = "The HTTP status.", unit = Field.DIMENSIONLESS, min = 400, max = 599, example = "422")
        int status,

        @Field(
                description = "The cause and the way out.",
                example = "inclination 200 is out of range; use a number from 0 to 180")
        String detail,

        @Field(description = "With 422, every wrong value.") @Nullable
        List<FieldError> errors,

        @Field(description = "With unreadable JSON, the line of the fault.", unit = "lines", min = 1, example = "1")
        @Nullable
        Integer line,

        @Field(
                description = "With unreadable JSON, the column of the fault.",
                unit = "characters",
                min = 1,
                example = "24")
        @Nullable
        Integer column) {

    private static final String TYPE = "about:blank";

    public static Problem of(HttpStatusCode status, String detail) {
        return new Problem(TYPE, title(status), status.value(), detail, null, null, null);
    }

    /** 400, for JSON that cannot be read. */
    public static Problem unreadable(int line, int column, String cause) {
        HttpStatus status = HttpStatus.BAD_REQUEST;
        String detail = "The JSON cannot be read at line " + line + ", column " + column + ": " + cause;
        return new Problem(TYPE, title(status), status.value(), detail, null, line, column);
    }

    /** 422, for wrong values. */
    static Problem invalid(String detail, List<FieldError> errors) {
        HttpStatus status = HttpStatus.UNPROCESSABLE_CONTENT;
        return new Problem(TYPE, title(status), status.value(), detail, errors, null, null);
    }

    /** This problem as a response, which is JSON whatever the caller accepts. */
    ResponseEntity<Problem> toResponse(HttpHeaders headers) {
        return ResponseEntity.status(status)
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(this);
    }

    private static String title(HttpStatusCode status) {
        HttpStatus known = HttpStatus.resolve(status.value());
        return known == null ? "Error" : known.getReasonPhrase();
    }
}
