package umbra.testing;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives a test or its constructor the {@link Api} of the shared service with default settings. */
public final class UmbraExtension implements ParameterResolver, BeforeAllCallback {
    /** JUnit would count a test as failed that is left out while its parameters are resolved. */
    @Override
    public void beforeAll(ExtensionContext context) {
        if (TestServer.ON_SHARED_STORAGE) {
            Servers.require();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Api.class;
    }

    @Override
    public Api resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return TestServer.shared().api();
    }
}
