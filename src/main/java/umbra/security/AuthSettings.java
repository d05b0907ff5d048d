package umbra.security;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;

/** The settings under {@code umbra.auth}. Empty text counts as not given. */
record AuthSettings(
        @DefaultValue Map<String, String> keys,
        @DefaultValue("") String issuerUri,
        @DefaultValue("") String audience,
        @DefaultValue("") String linkSecret,

        @DefaultValue("24h") @DurationUnit(ChronoUnit.SECONDS)
        Duration linkLifetime) {

    /**
     * A misspelt name stops the start, because it might leave the service open. The cause is left out, since Spring's
     * own report of a wrong setting repeats its value, which here may be a key.
     */
    static AuthSettings of(Environment settings) {
        try {
            return Binder.get(settings)
                    .bindOrCreate(
                            "umbra.auth",
                            Bindable.of(AuthSettings.class),
                            new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter()));
        } catch (BindException e) {
            Object name = e.getCause() instanceof UnboundConfigurationPropertiesException unknown
                    ? unknown.getUnboundProperties().iterator().next().getName()
                    : e.getName();
            throw new FailureAnalyzedException(
                    "The setting " + name + " is unknown, or its value cannot be read.",
                    "Under umbra.auth, use keys.NAME=KEY, issuer-uri, audience, link-secret and link-lifetime.");
        }
    }

    boolean isOpen() {
        return keys.isEmpty() && issuerUri.isBlank();
    }

    @Override
    public String toString() {
        return "The keys of " + keys.keySet();
    }
}
