package umbra.web.problem;

import umbra.web.validation.Field;

@Field(description = "One wrong value in a request.", schemaName = "Fault")
public record FieldError(
        @Field(
                description = "Where the value stands, as a JSON pointer. A query parameter is `/` and its name.",
                example = "/camera/inclination")
        String pointer,

        @Field(
                description = "The value, the rule that it breaks, and the way out.",
                example = "inclination 200 is out of range; use a number from 0 to 180")
        String detail) {}
