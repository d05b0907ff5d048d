package umbra.engine.formula;

/** A complex number in each lane. */
public record Complex(Expr re, Expr im) {

    public Complex add(Complex other) {
        return new Complex(re.add(other.re), im.add(other.im));
    }

    public Complex sub(Complex other) {
        return new Complex(re.sub(other.re), im.sub(other.im));
    }

    public Complex mul(Expr factor) {
        return new Complex(re.mul(factor), im.mul(factor));
    }

    public Complex mul(Complex other) {
        return new Complex(Expr.ZERO, Expr.ZERO).addProduct(this, other);
    }

    /** this + a b, in four fused operations. */
    public Complex addProduct(Complex a, Complex b) {
        return new Complex(
                re.add(a.re.mul(b.re)).sub(a.im.mul(b.im)),
                im.add(a.re.mul(b.im)).add(a.im.mul(b.re)));
    }

    public Complex neg() {
        return new Complex(re.neg(), im.neg());
    }

    public Complex timesI() {
        return new Complex(im.neg(), re);
    }

    public Complex conjugate() {
        return new Complex(re, im.neg());
    }

    /** |z|². */
    public Expr norm() {
        return re.square().add(im.square());
    }

    /** The root with a real part of 0 or more. The smaller of its parts keeps its digits. */
    public Complex sqrt() {
        Expr larger = norm().sqrt().add(re.abs()).mulAdd(0.5, 1e-12).sqrt();
        Expr smaller = im.mul(0.5).div(larger);
        return new Complex(
                re.ifPositive(larger, smaller.abs()), re.ifPositive(smaller, im.ifPositive(larger, larger.neg())));
    }
}
