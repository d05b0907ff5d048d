package umbra.renders;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import umbra.engine.render.Scene;
import umbra.web.Checks;

/** Fills in and checks the products. */
final class ProductsResolver {
    private final Checks checks;

    ProductsResolver(Setting setting) {
        checks = setting.checks();
    }

    Resolved<Optional<ProductsRequest>, Products> resolve(RenderRequest given, Scene scene) {
        refuse(given.products(), "/products", "products");
        List<Format> formats = given.formats();
        if (formats != null && formats.contains(Format.FITS)) {
            refuse(formats, "/formats/" + formats.indexOf(Format.FITS), "fits");
        }
        return new Resolved<>(Optional.empty(), new Products(0));
    }

    private void refuse(@Nullable Object given, String pointer, String name) {
        if (given != null) {
            checks.fault(pointer, name + " is not available in this release");
        }
    }
}
