package umbra.engine.plasma.gas;

import umbra.engine.formula.Complex;
import umbra.engine.formula.Expr;

/**
 * A ray as the gas at one place sees it.
 *
 * @param momentum for the frequency 1 at the camera
 * @param heading the unit vector along the θ and φ parts of the momentum, as θ + iφ
 * @param transverse the length of those two parts
 * @param velocity the gas's
 * @param cameraFrequency in Hz
 */
public record LocalPhoton(
        FourVector momentum, Complex heading, Expr transverse, FourVector velocity, double cameraFrequency) {

    /**
     * How the photon meets a direction in the gas, such as the magnetic field's.
     *
     * @param across the direction's part at right angles to the ray. Times (r + ia cos θ), its phase is that of the
     *     conjugate of its Walker–Penrose constant
     */
    public record Pitch(Expr cos, Expr sin, Complex across) {}

    /** 1/g: the frequency in the gas over that at the camera. */
    public Expr shift() {
        return momentum.dot(velocity).neg().max(1e-9);
    }

    /** The logarithm of the frequency in the gas, in Hz. */
    public Expr logFrequency() {
        return shift().log().add(StrictMath.log(cameraFrequency));
    }

    /** How it meets a spacelike direction, of which only the part at right angles to the gas's velocity counts. */
    public Pitch pitch(FourVector direction) {
        Expr alongVelocity = direction.dot(velocity);
        Expr alongRay = direction.dot(momentum).div(shift());
        FourVector f = direction.add(alongRay, velocity);
        // On two axes at right angles to the ray. Unlike the constant itself, these keep their digits as κ → 0.
        Expr sideways = heading.re().mul(f.theta()).add(heading.im().mul(f.phi()));
        Complex across = new Complex(
                f.r().mul(transverse).sub(sideways.mul(momentum.r())).div(momentum.t()),
                heading.im().mul(f.theta()).sub(heading.re().mul(f.phi())));
        Expr along = alongRay.sub(alongVelocity);
        Expr across2 = across.norm().add(1e-14);
        Expr perLength = across2.add(along.square()).sqrt().reciprocal();
        return new Pitch(along.mul(perLength), across2.sqrt().mul(perLength), across);
    }
}
