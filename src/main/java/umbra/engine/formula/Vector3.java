package umbra.engine.formula;

/** A vector of three dimensions in each lane. */
public record Vector3(Expr x, Expr y, Expr z) {

    public static final Vector3 ZERO = new Vector3(Expr.ZERO, Expr.ZERO, Expr.ZERO);

    public Vector3 add(Vector3 other) {
        return new Vector3(x.add(other.x), y.add(other.y), z.add(other.z));
    }

    public Vector3 mul(Expr factor) {
        return new Vector3(x.mul(factor), y.mul(factor), z.mul(factor));
    }

    public Expr dot(Vector3 other) {
        return x.mul(other.x).add(y.mul(other.y)).add(z.mul(other.z));
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(
                y.mul(other.z).sub(z.mul(other.y)),
                z.mul(other.x).sub(x.mul(other.z)),
                x.mul(other.y).sub(y.mul(other.x)));
    }

    /** The sum of the parts' sizes: a measure of length that needs no root, and whose square cannot overflow. */
    public Expr size() {
        return x.abs().add(y.abs()).add(z.abs());
    }
}
