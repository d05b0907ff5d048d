package umbra.renders.request.context;

/** What a render's picture shows. */
public enum PictureKind {
    /** No format holds one. */
    NONE,
    /** The disk and the sky in colour. */
    COLOR,
    /** An observation in a colour map. */
    OBSERVED;

    public boolean showsColors() {
        return this == COLOR;
    }

    /** Why the colours of the disk and the sky play no part, if they do not. */
    public String whyNoColors() {
        return this == NONE ? "no format holds a picture" : "an observation's picture shows only its own light";
    }
}
