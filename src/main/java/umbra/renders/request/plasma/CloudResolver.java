package umbra.renders.request.plasma;

import java.util.Set;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Cloud;
import umbra.engine.plasma.gas.Gas;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the fields of the model cloud. */
record CloudResolver(ResolveContext context) implements GasResolver {

    private static final double DEFAULT_SIZE = 10;

    /** The smallest cloud, in event horizons. */
    private static final double MIN_SIZE = 0.1;

    @Override
    public Set<String> fields() {
        return Set.of("emissivity", "absorption", "spectralIndex", "size", "flattening", "rotation");
    }

    @Override
    public Gas resolve(RecordBuilder<PlasmaRequest> request, Interval radii) {
        double size = context.fillLength(request, PlasmaRequest::size, DEFAULT_SIZE);
        double smallest = MIN_SIZE * context.spacetime().exterior().min();
        if (size < smallest) {
            context.reject(
                    "/plasma/size",
                    "a cloud of size " + context.show(size) + " lies all inside the event horizon; use a size of "
                            + context.show(1.01 * smallest, 3) + " or more");
        }
        return new Cloud(
                GasResolver.amount(context, request, PlasmaRequest::emissivity, 3e-18),
                request.fill(PlasmaRequest::absorption, 0.0),
                request.fill(PlasmaRequest::spectralIndex, 0.0),
                size,
                request.fill(PlasmaRequest::flattening, 0.0),
                request.fill(PlasmaRequest::rotation, 1.0));
    }
}
