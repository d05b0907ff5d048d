package umbra.renders.request.plasma;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Cloud;
import umbra.engine.plasma.gas.Gas;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the fields of the model cloud. */
final class CloudResolver implements GasResolver {

    private static final double DEFAULT_SIZE = 10;

    /** The smallest cloud, in event horizons. */
    private static final double MIN_SIZE = 0.1;

    private final ResolveContext context;
    private final ValidationErrors errors;

    CloudResolver(ResolveContext context) {
        this.context = context;
        errors = context.errors();
    }

    @Override
    public Set<String> fields() {
        return Set.of("emissivity", "absorption", "spectralIndex", "size", "flattening", "rotation");
    }

    @Override
    public Resolved<PlasmaRequest, Optional<Gas>> resolve(PlasmaRequest given, Interval radii) {
        double size = context.inM(given.size(), DEFAULT_SIZE);
        double smallest = MIN_SIZE * context.spacetime().exterior().min();
        if (size < smallest) {
            errors.reject(
                    "/plasma/size",
                    "a cloud of size " + context.show(size) + " lies all inside the event horizon; use a size of "
                            + context.show(1.01 * smallest, 3) + " or more");
        }
        double emissivity = requireNonNullElse(given.emissivity(), 3e-18);
        PlasmaRequest echo = RecordBuilder.from(given)
                .set(
                        PlasmaRequest::emissivity,
                        GasResolver.amount(errors, given, given.emissivity(), emissivity, "/plasma/emissivity"))
                .fill(PlasmaRequest::absorption, 0.0)
                .fill(PlasmaRequest::spectralIndex, 0.0)
                .set(PlasmaRequest::size, context.echo(given.size(), size))
                .fill(PlasmaRequest::flattening, 0.0)
                .fill(PlasmaRequest::rotation, 1.0)
                .build();
        return new Resolved<>(
                echo,
                Optional.of(new Cloud(
                        emissivity,
                        requireNonNull(echo.absorption()),
                        requireNonNull(echo.spectralIndex()),
                        size,
                        requireNonNull(echo.flattening()),
                        requireNonNull(echo.rotation()))));
    }
}
