package umbra.security;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Adds keys and links to the OpenAPI document, which is the same whether this service has keys or not. */
@Component
@Order(2)
final class SecurityDocs implements GlobalOpenApiCustomizer {

    private static final String KEY = "key";
    private static final String LINK = "link";

    @Override
    public void customise(OpenAPI api) {
        api.schemaRequirement(
                KEY,
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("A key, or a JWT of the service's issuer. A service without either needs none."));
        api.schemaRequirement(
                LINK,
                new SecurityScheme()
                        .type(SecurityScheme.Type.APIKEY)
                        .in(SecurityScheme.In.QUERY)
                        .name(SignedLink.PARAMETER)
                        .description("The query of a signed link, which reads one job, its events and its files."));
        api.security(List.of(needs(KEY), new SecurityRequirement()));
        api.getPaths().forEach((path, item) -> {
            if (item.getGet() != null && LinkSigner.READ_ROUTES.matcher(path).matches()) {
                item.getGet().security(List.of(needs(KEY), needs(LINK), new SecurityRequirement()));
            }
        });
    }

    private static SecurityRequirement needs(String scheme) {
        return new SecurityRequirement().addList(scheme);
    }
}
