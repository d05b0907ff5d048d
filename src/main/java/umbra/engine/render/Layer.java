package umbra.engine.render;

import java.util.Locale;
import java.util.regex.Pattern;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;

/** A quantity that is kept for the ray through each pixel's centre, or for an observation as the pixel's mean. */
public enum Layer {
    FATE,
    ORDER,
    RADIUS,
    THETA,
    PHI,
    REDSHIFT,
    TEMPERATURE,
    DELAY,
    SKY_REDSHIFT,
    EMISSION_COSINE,
    STOKES_I,
    STOKES_Q,
    STOKES_U,
    STOKES_V,
    OPTICAL_DEPTH;

    /** A layer is named like a field: {@code SKY_REDSHIFT} is "skyRedshift". */
    @Override
    public String toString() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }

    /** Whether only an observation has it. */
    public boolean isObserved() {
        return plane() >= 0;
    }

    /** Its plane of a {@link StokesImage}, or −1. */
    public int plane() {
        return switch (this) {
            case STOKES_I -> StokesSamples.I;
            case STOKES_Q -> StokesSamples.Q;
            case STOKES_U -> StokesSamples.U;
            case STOKES_V -> StokesSamples.V;
            case OPTICAL_DEPTH -> StokesSamples.OPTICAL_DEPTH;
            default -> -1;
        };
    }

    /** A count or a code is an unsigned byte. Every other layer holds doubles. */
    public boolean holdsBytes() {
        return this == FATE || this == ORDER;
    }
}
