package umbra.renders.request.plasma;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Cloud;
import umbra.engine.plasma.gas.Gas;
import umbra.engine.plasma.gas.Riaf;
import umbra.engine.plasma.gas.RiafMotion;
import umbra.engine.plasma.gas.ThermalSynchrotron;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.renders.request.plasma.PlasmaRequest.MagneticField;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the fields of each model of the gas. */
final class GasResolver {

    private static final double DEFAULT_SIZE = 10;

    /** The smallest cloud, in event horizons. */
    private static final double MIN_SIZE = 0.1;

    private final ResolveContext context;
    private final ValidationErrors errors;

    GasResolver(ResolveContext context) {
        this.context = context;
        errors = context.errors();
    }

    /** The gas is absent after a fault. */
    Resolved<PlasmaRequest, Optional<Gas>> resolve(PlasmaRequest given, Interval radii) {
        return given.model() == PlasmaRequest.Model.CLOUD ? cloud(given) : riaf(given, radii);
    }

    private Resolved<PlasmaRequest, Optional<Gas>> riaf(PlasmaRequest given, Interval radii) {
        String because = "the model is riaf";
        errors.noEffect(given.emissivity(), "/plasma/emissivity", because);
        errors.noEffect(given.absorption(), "/plasma/absorption", because);
        errors.noEffect(given.spectralIndex(), "/plasma/spectralIndex", because);
        errors.noEffect(given.size(), "/plasma/size", because);
        errors.noEffect(given.flattening(), "/plasma/flattening", because);
        double density = requireNonNullElse(given.density(), 3e7);
        Riaf.FieldShape field = field(requireNonNullElse(given.field(), new MagneticField(0.0, 1.0, 0.0)));
        PlasmaRequest echo = RecordBuilder.from(given)
                .set(PlasmaRequest::model, PlasmaRequest.Model.RIAF)
                .set(PlasmaRequest::density, amount(given, given.density(), density, "/plasma/density"))
                .fill(PlasmaRequest::densityIndex, 1.1)
                .fill(PlasmaRequest::temperature, 3e11)
                .fill(PlasmaRequest::temperatureIndex, 0.84)
                .fill(PlasmaRequest::thickness, 0.1)
                .fill(PlasmaRequest::beta, 10.0)
                .set(PlasmaRequest::field, new MagneticField(field.radial(), field.toroidal(), field.vertical()))
                .fill(PlasmaRequest::rotation, 1.0)
                .fill(PlasmaRequest::infall, 0.0)
                .build();
        Riaf.PowerLaw temperature =
                new Riaf.PowerLaw(requireNonNull(echo.temperature()), requireNonNull(echo.temperatureIndex()));
        return new Resolved<>(
                echo,
                motion(requireNonNull(echo.rotation()), requireNonNull(echo.infall()))
                        .map(motion -> new Riaf(
                                new Riaf.PowerLaw(density, requireNonNull(echo.densityIndex())),
                                temperature,
                                requireNonNull(echo.thickness()),
                                requireNonNull(echo.beta()),
                                field,
                                motion,
                                new ThermalSynchrotron(temperature.logRange(radii)))));
    }

    private Riaf.FieldShape field(MagneticField given) {
        Riaf.FieldShape field = new Riaf.FieldShape(
                requireNonNullElse(given.radial(), 0.0),
                requireNonNullElse(given.toroidal(), 0.0),
                requireNonNullElse(given.vertical(), 0.0));
        if (field.radial() == 0
                && field.toroidal() == 0
                && field.vertical() == 0
                && !errors.hasErrorAt("/plasma/field")) {
            errors.reject(
                    "/plasma/field",
                    "the field has no direction, since all its parts are 0; give radial, toroidal or vertical, and a large beta for a weak field");
        }
        return field;
    }

    private Optional<RiafMotion> motion(double rotation, double infall) {
        if (rotation > 1) {
            errors.reject(
                    "/plasma/rotation",
                    "rotation " + Words.number(rotation)
                            + " is faster than Keplerian; a riaf takes a value from 0 to 1");
        }
        Optional<Interval> stable = context.orbits().stableRange();
        if (stable.isEmpty()) {
            errors.reject(
                    "/plasma/model",
                    "a riaf circles outside the innermost stable orbit, and this spacetime has no stable orbit; use a smaller cosmologicalConstant, or the model cloud");
        }
        return stable.map(
                radii -> new RiafMotion(radii.min(), context.orbits().angularVelocity(radii.min()), rotation, infall));
    }

    private Resolved<PlasmaRequest, Optional<Gas>> cloud(PlasmaRequest given) {
        String because = "the model is cloud";
        errors.noEffect(given.density(), "/plasma/density", because);
        errors.noEffect(given.densityIndex(), "/plasma/densityIndex", because);
        errors.noEffect(given.temperature(), "/plasma/temperature", because);
        errors.noEffect(given.temperatureIndex(), "/plasma/temperatureIndex", because);
        errors.noEffect(given.thickness(), "/plasma/thickness", because);
        errors.noEffect(given.beta(), "/plasma/beta", because);
        errors.noEffect(given.field(), "/plasma/field", because);
        errors.noEffect(given.infall(), "/plasma/infall", because);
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
                .set(PlasmaRequest::emissivity, amount(given, given.emissivity(), emissivity, "/plasma/emissivity"))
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

    /** The density or the emissivity to echo. With a flux it is found, and has no default. */
    private @Nullable Double amount(PlasmaRequest request, @Nullable Double given, double filled, String pointer) {
        if (request.flux() == null) {
            return filled;
        }
        errors.noEffect(given, pointer, "flux sets it");
        return given;
    }
}
