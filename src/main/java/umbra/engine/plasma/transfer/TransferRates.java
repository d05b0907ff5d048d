package umbra.engine.plasma.transfer;

import java.util.List;
import java.util.function.Supplier;
import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;
import umbra.engine.formula.Vector3;

/**
 * The coefficients of the transfer equation for each unit of Mino time, for intensities as the camera sees them. The
 * vectors hold Q, U and V in the camera's axes.
 *
 * @param polarizedEmission jQ, jU and jV
 * @param faraday ρQ, ρU and ρV
 */
public record TransferRates(Expr emission, Expr absorption, Vector3 polarizedEmission, Vector3 faraday) {

    /** Rates that a lane keeps from one step to the next. */
    static TransferRates variables(LaneState state, boolean polarized) {
        Supplier<Vector3> vector =
                () -> polarized ? new Vector3(state.variable(), state.variable(), state.variable()) : Vector3.ZERO;
        return new TransferRates(state.variable(), state.variable(), vector.get(), vector.get());
    }

    /** The two scalars, and then the vectors' parts. */
    List<Expr> parts() {
        Vector3 j = polarizedEmission;
        return List.of(emission, absorption, j.x(), j.y(), j.z(), faraday.x(), faraday.y(), faraday.z());
    }

    TransferRates mul(Expr factor) {
        return new TransferRates(
                emission.mul(factor), absorption.mul(factor), polarizedEmission.mul(factor), faraday.mul(factor));
    }

    /** this + factor × other. */
    TransferRates add(double factor, TransferRates other) {
        TransferRates term = other.mul(Expr.of(factor));
        return new TransferRates(
                emission.add(term.emission),
                absorption.add(term.absorption),
                polarizedEmission.add(term.polarizedEmission),
                faraday.add(term.faraday));
    }
}
