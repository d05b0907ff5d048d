package umbra.web.validation;

@Field(description = "Something that the caller should know, but that does not stop the job.")
public record Warning(
        @Field(description = "The kind of warning, for programs.", example = "no-effect")
        String code,

        @Field(description = "The field that it is about, as a JSON pointer.", example = "/disk/outerRadius")
        String pointer,

        @Field(
                description = "The warning, for people.",
                example = "outerRadius has no effect, because the disk is not enabled")
        String detail) {}
