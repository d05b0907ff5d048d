package umbra.renders.request.plasma;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import umbra.engine.numerics.Interval;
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

/** Fills in and checks the fields of the model riaf. */
final class RiafResolver implements GasResolver {

    private final ResolveContext context;
    private final ValidationErrors errors;

    RiafResolver(ResolveContext context) {
        this.context = context;
        errors = context.errors();
    }

    @Override
    public Set<String> fields() {
        return Set.of(
                "density",
                "densityIndex",
                "temperature",
                "temperatureIndex",
                "thickness",
                "beta",
                "field",
                "rotation",
                "infall");
    }

    @Override
    public Resolved<PlasmaRequest, Optional<Gas>> resolve(PlasmaRequest given, Interval radii) {
        double density = requireNonNullElse(given.density(), 3e7);
        Riaf.FieldShape field = field(requireNonNullElse(given.field(), new MagneticField(0.0, 1.0, 0.0)));
        PlasmaRequest echo = RecordBuilder.from(given)
                .set(
                        PlasmaRequest::density,
                        GasResolver.amount(errors, given, given.density(), density, "/plasma/density"))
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
}
