package umbra.renders.request.plasma;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Gas;
import umbra.engine.plasma.gas.Riaf;
import umbra.engine.plasma.gas.RiafMotion;
import umbra.engine.plasma.gas.ThermalSynchrotron;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.plasma.PlasmaRequest.MagneticField;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the fields of the model riaf. */
record RiafResolver(ResolveContext context) implements GasResolver {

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
    public @Nullable Gas resolve(RecordBuilder<PlasmaRequest> request, Interval radii) {
        request.fill(PlasmaRequest::field, new MagneticField(0.0, 1.0, 0.0));
        Riaf.FieldShape field = field(request.nested(PlasmaRequest::field));
        Riaf.PowerLaw density = new Riaf.PowerLaw(
                GasResolver.amount(context, request, PlasmaRequest::density, 3e7),
                request.fill(PlasmaRequest::densityIndex, 1.1));
        Riaf.PowerLaw temperature = new Riaf.PowerLaw(
                request.fill(PlasmaRequest::temperature, 3e11), request.fill(PlasmaRequest::temperatureIndex, 0.84));
        double thickness = request.fill(PlasmaRequest::thickness, 0.1);
        double beta = request.fill(PlasmaRequest::beta, 10.0);
        return motion(request.fill(PlasmaRequest::rotation, 1.0), request.fill(PlasmaRequest::infall, 0.0))
                .map(motion -> new Riaf(
                        density,
                        temperature,
                        thickness,
                        beta,
                        field,
                        motion,
                        new ThermalSynchrotron(temperature.logRange(radii))))
                .orElse(null);
    }

    private Riaf.FieldShape field(RecordBuilder<MagneticField> request) {
        Riaf.FieldShape field = new Riaf.FieldShape(
                request.fill(MagneticField::radial, 0.0),
                request.fill(MagneticField::toroidal, 0.0),
                request.fill(MagneticField::vertical, 0.0));
        if (field.radial() == 0
                && field.toroidal() == 0
                && field.vertical() == 0
                && !context.hasErrorAt("/plasma/field")) {
            context.reject(
                    "/plasma/field",
                    "the field has no direction, since all its parts are 0; give radial, toroidal or vertical, and a large beta for a weak field");
        }
        return field;
    }

    private Optional<RiafMotion> motion(double rotation, double infall) {
        if (rotation > 1) {
            context.reject(
                    "/plasma/rotation",
                    "rotation " + Words.number(rotation)
                            + " is faster than Keplerian; a riaf takes a value from 0 to 1");
        }
        Optional<Interval> stable = context.orbits().stableRange();
        if (stable.isEmpty()) {
            context.reject(
                    "/plasma/model",
                    "a riaf circles outside the innermost stable orbit, and this spacetime has no stable orbit; use a smaller cosmologicalConstant, or the model cloud");
        }
        return stable.map(
                radii -> new RiafMotion(radii.min(), context.orbits().angularVelocity(radii.min()), rotation, infall));
    }
}
