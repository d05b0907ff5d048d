package umbra.renders.request.disk;

import org.jspecify.annotations.Nullable;
import umbra.engine.disk.GasFlow;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Checks {@code disk.plunging}, and what it changes for the disk's other fields. Without it, it changes nothing. */
record PlungeResolver(ResolveContext context, DiskRequest given) {
    /** In event horizons: the smallest radius of plunging gas, and its default. */
    private static final double NEAREST = 1.001;

    private static final double DEFAULT_INNER_RADIUS = 1.01;

    /** False if the gas cannot plunge as asked. */
    boolean check() {
        if (!plunges()) {
            return true;
        }
        if (given.isShiftApproximate()) {
            context.reject(
                    "/disk/shiftModel",
                    "approximate knows only circular orbits; use the shiftModel exact, or leave plunging out");
        }
        boolean hasHorizon = context.spacetime().eventHorizon().isPresent();
        if (hasHorizon && context.orbits().stableRange().isPresent()) {
            return true;
        }
        context.reject(
                "/disk/plunging",
                "gas plunges from the innermost stable orbit to the event horizon, and this spacetime has no "
                        + (hasHorizon ? "stable orbit" : "event horizon")
                        + "; leave plunging out, or use another hole");
        return false;
    }

    GasFlow flow() {
        return plunges()
                ? GasFlow.plunging(context.spacetime(), context.orbits())
                : GasFlow.circular(context.spacetime(), context.orbits());
    }

    /** Plunging gas reaches nearly to the horizon. */
    double defaultInnerRadius(double otherwise) {
        return plunges() ? Math.min(otherwise, DEFAULT_INNER_RADIUS * horizon()) : otherwise;
    }

    /** Checks a radius where the gas plunges, and gives null. Any other is given back, since it needs a circular orbit. */
    @Nullable
    Double unlessPlunging(String name, @Nullable Double radius) {
        if (!plunges() || radius == null) {
            return radius;
        }
        double inM = context.inM(radius, 0);
        if (inM < NEAREST * horizon() * (1 - 1e-14)) {
            context.reject(
                    "/disk/" + name,
                    name + " " + context.show(inM) + " is too near the event horizon; use a value from "
                            + context.show(NEAREST * horizon()) + ", which is 1.001 times its radius");
        }
        return inM < context.orbits().stableRange().orElseThrow().min() ? null : radius;
    }

    /** The models of a thin disk give plunging gas no heat, so its temperature is the caller's. */
    void fillModel(RecordBuilder<TemperatureRequest> temperature) {
        if (!plunges()) {
            return;
        }
        TemperatureRequest.Model model = temperature.fill(TemperatureRequest::model, TemperatureRequest.Model.CUSTOM);
        if (model != TemperatureRequest.Model.CUSTOM) {
            context.reject(
                    "/disk/temperature/model",
                    Words.of(model)
                            + " gives plunging gas no temperature; use the model custom with inner and outer,"
                            + " or leave plunging out");
            temperature.set(TemperatureRequest::model, TemperatureRequest.Model.CUSTOM);
        }
    }

    private boolean plunges() {
        return Boolean.TRUE.equals(given.plunging());
    }

    private double horizon() {
        return context.spacetime().eventHorizon().orElseThrow();
    }
}
