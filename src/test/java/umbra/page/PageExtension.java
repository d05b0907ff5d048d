package umbra.page;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import umbra.testing.Api;
import umbra.testing.JarProcess;

/**
 * Gives a test a {@link Visit} or an {@link Api}. All tests share one jar and one browser. With
 * {@code -Dpage.port}, they use the service that already runs there in place of the jar.
 */
final class PageExtension implements ExecutionCondition, ParameterResolver, AfterEachCallback {
    private static final Namespace NAMESPACE = Namespace.create(PageExtension.class);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (Chromium.onPath().isPresent() || Boolean.parseBoolean(System.getenv("CI"))) {
            return ConditionEvaluationResult.enabled("Chromium is here, or has to be");
        }
        System.err.println(Chromium.MISSING + "; " + context.getDisplayName() + " is left out.");
        return ConditionEvaluationResult.disabled(Chromium.MISSING);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return List.of(Visit.class, Api.class).contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        ExtensionContext.Store shared = context.getRoot().getStore(NAMESPACE);
        Integer port = Integer.getInteger("page.port");
        Api api = port != null
                ? new Api(port)
                : shared.getOrComputeIfAbsent(JarProcess.class, unused -> startJar(), JarProcess.class)
                        .api();
        if (parameter.getParameter().getType() == Api.class) {
            return api;
        }
        Chromium chromium = shared.getOrComputeIfAbsent(Chromium.class, unused -> new Chromium(), Chromium.class);
        PlaywrightAssertions.setDefaultAssertionTimeout(Visit.PATIENCE_MS);
        Visit visit = new Visit(chromium.browser(), api.port());
        context.getStore(NAMESPACE).put(Visit.class, visit);
        return visit;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        context.getStore(NAMESPACE).get(Visit.class, Visit.class).assertClean();
    }

    static JarProcess startJar(String... settings) {
        try {
            Path data = Files.createTempDirectory(Path.of("target"), "page");
            return JarProcess.start(data, List.of(JarProcess.VECTOR), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
