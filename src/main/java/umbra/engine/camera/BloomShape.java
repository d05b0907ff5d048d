package umbra.engine.camera;

/** How a lens spreads bright light over the picture. */
public enum BloomShape {
    /** A glow round the disk, which leaves the shadow black. */
    HALO,
    /** Veiling glare, with a tight core and wide wings, which lies over the shadow too. */
    GLARE
}
