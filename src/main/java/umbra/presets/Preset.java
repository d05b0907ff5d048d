package umbra.presets;

import umbra.web.validation.Field;

@Field(description = "A ready-made request.")
record Preset(
        @Field(description = "What to ask for under /v1/presets/.", example = "paper-orbit")
        String name,

        @Field(
                description = "The kind of job. POST the preset to /v1/ and its plural, such as /v1/orbits.",
                example = "orbit")
        String kind,

        @Field(description = "A few words for a menu.", example = "The paper's comparison orbit")
        String title,

        @Field(description = "What it shows.", example = "An inclined orbit, by each method that fits.")
        String description) {}
