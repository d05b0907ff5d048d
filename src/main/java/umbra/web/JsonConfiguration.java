package umbra.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.stereotype.Component;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import umbra.web.validation.Words;

/** How records are written as JSON, in responses and in the database. */
@Component
final class JsonConfiguration implements JsonMapperBuilderCustomizer {
    @Override
    public void customize(JsonMapper.Builder builder) {
        builder.enumNamingStrategy((config, type, name) -> Words.of(type.getRawType(), name))
                .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
                .changeDefaultPropertyInclusion(
                        unused -> JsonInclude.Value.construct(Include.CUSTOM, Include.NON_NULL, Absent.class, null));
    }

    /** Jackson leaves out each value that this equals: null, and numbers that JSON cannot hold. */
    static final class Absent {
        @Override
        public boolean equals(@Nullable Object value) {
            return value == null || (value instanceof Double number && !Double.isFinite(number));
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }
}
