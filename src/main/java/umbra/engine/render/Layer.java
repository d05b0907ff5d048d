package umbra.engine.render;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Disk;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.SkyRedshift;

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

    /** Fills the array with the values of the first rays, or with NaN where the layer does not apply. */
    void read(RayHits hits, @Nullable Disk disk, SkyRedshift sky, Units units, double[] into) {
        switch (this) {
            case FATE -> Arrays.setAll(into, ray -> hits.fate(ray).code());
            case ORDER -> Arrays.setAll(into, ray -> Math.min(hits.order(ray), 255));
            case RADIUS ->
                Arrays.setAll(
                        into,
                        ray -> Double.isFinite(hits.radius(ray)) ? hits.radius(ray) * units.length() : Double.NaN);
            case THETA -> Arrays.setAll(into, hits::theta);
            case PHI -> Arrays.setAll(into, hits::phi);
            case DELAY -> Arrays.setAll(into, ray -> hits.delay(ray) * units.time());
            case SKY_REDSHIFT ->
                Arrays.setAll(into, ray -> hits.fate(ray) == Fate.SKY ? sky.of(hits, ray) : Double.NaN);
            default -> {
                Arrays.fill(into, Double.NaN);
                if (disk != null && !hits.areAllSky(into.length)) {
                    readOnDisk(hits, disk, into);
                }
            }
        }
    }

    private void readOnDisk(RayHits hits, Disk disk, double[] into) {
        for (int ray = 0; ray < into.length; ray++) {
            if (hits.fate(ray) == Fate.DISK) {
                into[ray] = switch (this) {
                    case REDSHIFT -> disk.redshift(hits, ray);
                    case TEMPERATURE -> disk.temperature().applyAsDouble(hits.radius(ray));
                    case EMISSION_COSINE -> disk.flow().emissionCosine(hits, ray);
                    default -> Double.NaN;
                };
            }
        }
    }
}
