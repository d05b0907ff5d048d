package umbra.security;

import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;
import umbra.web.Caller;
import umbra.web.Sha256;

/** The bearer keys of the settings. A caller goes by its key's name, so a new key under that name keeps its jobs. */
@Component
final class ApiKeys {

    static final int MIN_SECRET_LENGTH = 16;

    private static final Logger log = LoggerFactory.getLogger(ApiKeys.class);
    private static final String NEW_KEY = "Give each caller a key of its own, such as `openssl rand -hex 24` makes.";

    private final Map<String, byte[]> digestsByName = new LinkedHashMap<>();

    ApiKeys(AuthSettings settings) {
        // A key that is read from a file often ends in a line break.
        settings.keys().forEach((name, key) -> add(name, key.strip()));
    }

    /** Compares digests of equal length, and all of them, so that the time tells nothing of any key. */
    Optional<Caller> authenticate(String key) {
        byte[] digest = Sha256.of(key);
        String match = null;
        for (Map.Entry<String, byte[]> known : digestsByName.entrySet()) {
            if (MessageDigest.isEqual(known.getValue(), digest)) {
                match = known.getKey();
            }
        }
        return Optional.ofNullable(match).map(name -> new Caller("key:" + name));
    }

    private void add(String name, String key) {
        String setting = "umbra.auth.keys." + name;
        if (!key.matches("[!-~]+")) {
            throw new FailureAnalyzedException(
                    setting + " is empty, or has a space or a character beyond ASCII.", NEW_KEY);
        }
        if (authenticate(key).isPresent()) {
            throw new FailureAnalyzedException(setting + " is the key of another caller too.", NEW_KEY);
        }
        if (key.length() < MIN_SECRET_LENGTH) {
            log.warn("{} is short enough to be guessed. {}", setting, NEW_KEY);
        }
        digestsByName.put(name, Sha256.of(key));
    }
}
