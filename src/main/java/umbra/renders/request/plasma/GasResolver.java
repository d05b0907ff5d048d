package umbra.renders.request.plasma;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Gas;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;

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

    /** Null only after an error. */
    @Nullable
    Gas resolve(RecordBuilder<PlasmaRequest> request, Interval radii);

    /** The density or the emissivity. With a flux it is found later, and gets no default. */
    static double amount(
            ResolveContext context,
            RecordBuilder<PlasmaRequest> request,
            RecordBuilder.Accessor<PlasmaRequest, Double> field,
            double fallback) {
        if (request.get(PlasmaRequest::flux) == null) {
            return request.fill(field, fallback);
        }
        context.noEffect(request.get(field), "/plasma/" + request.nameOf(field), "flux sets it");
        return requireNonNullElse(request.get(field), fallback);
    }
}
