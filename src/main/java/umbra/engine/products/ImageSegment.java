package umbra.engine.products;

/** Where one radial scan crosses one image of the disk: a row of points, with flux between them. */
final class ImageSegment {
    private final int image;
    private final double[] redshifts;
    private final double[] fluxes;

    /** How far along each point lies, from 0 to 1. Like points of neighbouring segments have like values. */
    private final double[] shares;

    private final double flux;

    /**
     * @param image the same for all segments of one image
     * @param fluxes per radian of position angle, between each point and the next
     */
    ImageSegment(int image, double[] logRadii, double[] redshifts, double[] fluxes) {
        this.image = image;
        this.redshifts = redshifts;
        this.fluxes = fluxes;
        shares = new double[redshifts.length];
        double sum = 0;
        for (int i = 0; i < fluxes.length; i++) {
            // From just above the disk, a wide stretch of sky shows one radius, and only g tells its points apart.
            double shift = Math.abs(redshifts[i + 1] - redshifts[i]) / (redshifts[i + 1] + redshifts[i]);
            shares[i + 1] = shares[i] + Math.abs(logRadii[i + 1] - logRadii[i]) + shift + Double.MIN_NORMAL;
            sum += fluxes[i];
        }
        for (int i = 1; i < shares.length; i++) {
            shares[i] /= shares[fluxes.length];
        }
        flux = sum;
    }

    int image() {
        return image;
    }

    double flux() {
        return flux;
    }

    double[] redshifts() {
        return redshifts;
    }

    /** The largest difference in g from like points of a neighbour. */
    double distanceTo(ImageSegment other) {
        return distanceToMean(other, other);
    }

    /** The same from the mean of two neighbours. */
    double distanceToMean(ImageSegment one, ImageSegment other) {
        double[] first = one.redshiftsAt(shares);
        double[] second = other.redshiftsAt(shares);
        double distance = 0;
        for (int i = 0; i < shares.length; i++) {
            distance = Math.max(distance, Math.abs(redshifts[i] - (first[i] + second[i]) / 2));
        }
        return distance;
    }

    private double[] redshiftsAt(double[] rising) {
        double[] like = new double[rising.length];
        for (int i = 0, j = 0; i < rising.length; i++) {
            while (j + 1 < fluxes.length && shares[j + 1] < rising[i]) {
                j++;
            }
            double span = shares[j + 1] - shares[j];
            double between = span > 0 ? (rising[i] - shares[j]) / span : 0;
            like[i] = redshifts[j] + between * (redshifts[j + 1] - redshifts[j]);
        }
        return like;
    }

    /** Tiles the strip between this and a neighbour with triangles, each of which has its base on one of the two. */
    void addStrip(ImageSegment other, double width, Histogram histogram) {
        int i = 0;
        int j = 0;
        while (i < fluxes.length || j < other.fluxes.length) {
            boolean mine = j == other.fluxes.length
                    || (i < fluxes.length && shares[i] + shares[i + 1] <= other.shares[j] + other.shares[j + 1]);
            if (mine) {
                histogram.addTriangle(fluxes[i] * width / 2, redshifts[i], redshifts[i + 1], other.redshifts[j]);
                i++;
            } else {
                histogram.addTriangle(
                        other.fluxes[j] * width / 2, other.redshifts[j], other.redshifts[j + 1], redshifts[i]);
                j++;
            }
        }
    }
}
