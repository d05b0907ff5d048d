package umbra.animations.tracks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;
import umbra.web.validation.OneOf;

/** A track as the caller wrote it, which is also how it is echoed. */
public record TrackRequest(
        @Field(description = "Values at equal intervals, joined by straight lines.") @Nullable
        List<Double> values,

        @Field(description = "Keys, with a curve.") @Nullable
        Keyframes keyframes)
        implements OneOf {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static TrackRequest of(List<Double> values) {
        return new TrackRequest(values, null);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static TrackRequest of(Keyframes keyframes) {
        return new TrackRequest(null, keyframes);
    }

    @JsonValue
    Object written() {
        return values != null ? values : keys();
    }

    Keyframes keys() {
        return keyframes != null ? keyframes : new Keyframes(requireNonNull(values), null, null, null);
    }
}
