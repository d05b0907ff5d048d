package umbra.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;

/** A request with a field of every sort that the reader knows. */
record SampleRequest(
        @Field(description = "What the job does.", example = "write") @Nullable
        Action action,

        @Field(description = "Seeds the bytes.", unit = Field.DIMENSIONLESS, min = 0, example = "1") @Nullable
        Long seed,

        @Field(description = "How long it computes.", unit = "s", min = 0, max = 600, example = "1") @Nullable
        Double seconds,

        @Field(description = "Its estimated work.", unit = "s", min = 0, example = "1") @Nullable
        Double work,

        @Field(description = "Whether it warns as it runs.", example = "true") @Nullable
        Boolean grumble,

        @Field(description = "Any text.", example = "hello") @Nullable
        String label,

        @Field(description = "The file's size.") @Nullable Image image,

        @Field(description = "Marks on it.", maxItems = 3) @Nullable
        List<Mark> marks) {

    enum Action {
        WRITE,
        THROW_ON_JOB_THREAD,
        THROW_ON_COMPUTE_THREAD,
        RUN_OUT_OF_MEMORY,
        REFUSE,
        LEAVE_FILE_OPEN,
        BREAK_CONTROLLER,
        SPIN,
        SPIN_WITHOUT_PAUSE,
        THROW_WHILE_SPINNING
    }

    record Image(
            @Field(description = "Columns.", unit = "pixels", min = 1, example = "720") @Nullable
            Integer width,

            @Field(description = "Rows.", unit = "pixels", min = 1, example = "720") @Nullable
            Integer height,

            @Field(description = "Field of view.", unit = "degrees", above = 0, below = 180, example = "40") @Nullable
            Double fov,

            @Field(
                    description = "Centre.",
                    unit = "M",
                    min = -9,
                    max = 9,
                    minItems = 2,
                    maxItems = 2,
                    example = "[0, 1]")
            @Nullable
            List<Double> center) {}

    record Mark(
            @Field(description = "Where.", unit = "M", min = Double.NEGATIVE_INFINITY, example = "6")
            double radius) {}
}
