package umbra.renders.preview;

import org.jspecify.annotations.Nullable;
import umbra.renders.request.RenderRequest;
import umbra.web.validation.Field;

@Field(description = "One pixel of a render.", example = """
    {"render": {"blackHole": {"spin": 0.95}}, "col": 520, "row": 300}\
    """)
record RayRequest(
        @Field(description = "The scene, as for POST /v1/renders. Default: {}.") @Nullable
        RenderRequest render,

        @Field(
                description = "The pixel's column, from 0 at the left. Default: the middle one.",
                unit = "pixels",
                min = 0,
                example = "520")
        @Nullable
        Integer col,

        @Field(
                description = "The pixel's row, from 0 at the top. Default: the middle one.",
                unit = "pixels",
                min = 0,
                example = "300")
        @Nullable
        Integer row) {}
