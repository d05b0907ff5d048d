package umbra.renders.request.plasma;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Gas;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.web.problem.ValidationErrors;

/** Fills in and checks the fields of one model of the gas. */
interface GasResolver {

    static GasResolver of(PlasmaRequest.Model model, ResolveContext context) {
        return switch (model) {
            case RIAF -> new RiafResolver(context);
            case CLOUD -> new CloudResolver(context);
        };
    }

    /** The names of its fields. Those of other models have no effect. */
    Set<String> fields();

    /** The gas is absent after a fault. */
    Resolved<PlasmaRequest, Optional<Gas>> resolve(PlasmaRequest given, Interval radii);

    /** The density or the emissivity to echo. With a flux it is found, and has no default. */
    static @Nullable Double amount(
            ValidationErrors errors, PlasmaRequest request, @Nullable Double given, double filled, String pointer) {
        if (request.flux() == null) {
            return filled;
        }
        errors.noEffect(given, pointer, "flux sets it");
        return given;
    }
}
