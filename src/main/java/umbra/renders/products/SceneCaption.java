package umbra.renders.products;

import static java.util.Objects.requireNonNull;

import umbra.engine.camera.Camera;
import umbra.engine.numerics.Notation;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.renders.request.RenderPlan;
import umbra.web.validation.Words;

/** Names a scene on its plots, in the caller's units. */
final class SceneCaption {
    private SceneCaption() {}

    /** Such as "a = 0.9, Q = 0.3, seen at 80° from 60 M". */
    static String of(RenderPlan plan) {
        Spacetime spacetime = plan.scene().spacetime();
        Camera camera = plan.scene().camera();
        Units units = plan.outputs().units();
        double constant = spacetime.cosmologicalConstant() / (units.length() * units.length());
        return "a = " + number(spacetime.spin())
                + (spacetime.charge() == 0 ? "" : ", Q = " + number(spacetime.charge()))
                + (constant == 0 ? "" : ", Λ = " + number(constant) + " " + lengthUnit(units) + "⁻²")
                + ", seen at " + number(camera.inclination()) + "° from "
                + (camera.isAtInfinity() ? "infinity" : length(camera.distance(), units));
    }

    static String length(double inM, Units units) {
        return Words.number(inM * units.length(), 4) + " " + lengthUnit(units);
    }

    static String lengthUnit(Units units) {
        return units.isGeometric() ? "M" : "m";
    }

    static String number(double value) {
        return Words.number(value, 6).replace('-', '−');
    }

    /** The same for an observation, with its mass and its distance. */
    static String observed(RenderPlan plan) {
        return of(plan) + "; "
                + Notation.number(requireNonNull(plan.request().blackHole()).solarMasses(), 4) + " solar masses at "
                + Notation.number(
                        requireNonNull(
                                requireNonNull(plan.request().observation()).distance()),
                        4) + " pc";
    }
}
