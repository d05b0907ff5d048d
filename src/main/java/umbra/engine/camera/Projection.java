package umbra.engine.camera;

import org.hipparchus.util.FastMath;
import umbra.engine.trace.Rays;

/** How a place (x, y) on the screen becomes a ray. From the picture's centre, x runs right and y up. */
public sealed interface Projection {
    /** The step in x from one column to the next. At the centre it is in radians, or in M on Bardeen's screen. */
    double columnStep(double width, double height);

    default double rowStep(double width, double height) {
        return columnStep(width, height);
    }

    /** Whether the place is a part of the picture. */
    default boolean shows(double x, double y) {
        return true;
    }

    /** The solid angle of a piece of the screen, over its area. */
    double solidAngleDensity(double x, double y);

    /** Adds the place's ray. The screen goes on smoothly beyond what it shows, for filters that reach there. */
    void addRay(double x, double y, Attitude attitude, Rays rays);

    /**
     * A pinhole's flat screen, at distance 1.
     *
     * @param fov degrees across the width
     */
    record Perspective(double fov) implements Projection {
        @Override
        public double columnStep(double width, double height) {
            return 2 * StrictMath.tan(Math.toRadians(fov) / 2) / width;
        }

        @Override
        public void addRay(double x, double y, Attitude attitude, Rays rays) {
            double scale = 1 / Math.sqrt(1 + x * x + y * y);
            attitude.addRay(scale, scale * x, scale * y, rays);
        }

        @Override
        public double solidAngleDensity(double x, double y) {
            double square = 1 + x * x + y * y;
            return 1 / (square * Math.sqrt(square));
        }
    }

    /** The whole sphere: x is longitude and y is latitude. */
    record Equirectangular() implements Projection {
        @Override
        public double columnStep(double width, double height) {
            return 2 * Math.PI / width;
        }

        @Override
        public double rowStep(double width, double height) {
            return Math.PI / height;
        }

        @Override
        public void addRay(double x, double y, Attitude attitude, Rays rays) {
            double level = FastMath.cos(y);
            attitude.addRay(level * FastMath.cos(x), level * FastMath.sin(x), FastMath.sin(y), rays);
        }

        @Override
        public double solidAngleDensity(double x, double y) {
            return FastMath.cos(y);
        }
    }

    /**
     * The largest circle that fits the picture, in which the distance from the centre is the angle from straight ahead.
     *
     * @param fov degrees across the circle
     */
    record Fisheye(double fov) implements Projection {
        @Override
        public double columnStep(double width, double height) {
            return Math.toRadians(fov) / Math.min(width, height);
        }

        @Override
        public boolean shows(double x, double y) {
            double rim = Math.toRadians(fov) / 2;
            return x * x + y * y <= rim * rim;
        }

        @Override
        public void addRay(double x, double y, Attitude attitude, Rays rays) {
            double angle = Math.sqrt(x * x + y * y);
            double scale = angle == 0 ? 1 : FastMath.sin(angle) / angle;
            attitude.addRay(FastMath.cos(angle), scale * x, scale * y, rays);
        }

        @Override
        public double solidAngleDensity(double x, double y) {
            double angle = Math.sqrt(x * x + y * y);
            return angle == 0 ? 1 : FastMath.sin(angle) / angle;
        }
    }

    /** The impact parameters of Bardeen 1973, for a camera at infinity, with (alpha, beta) at the centre. */
    record Bardeen(double halfWidth, double alpha, double beta) implements Projection {
        @Override
        public double columnStep(double width, double height) {
            return 2 * halfWidth / width;
        }

        @Override
        public void addRay(double x, double y, Attitude attitude, Rays rays) {
            rays.add(1, alpha + attitude.component(1, 0, x, y), beta + attitude.component(2, 0, x, y));
        }

        @Override
        public double solidAngleDensity(double x, double y) {
            return 1;
        }
    }
}
