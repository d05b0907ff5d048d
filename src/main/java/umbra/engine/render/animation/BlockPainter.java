package umbra.engine.render.animation;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.disk.DiskLight;
import umbra.engine.disk.GasLight;
import umbra.engine.disk.GasSamples;
import umbra.engine.render.Lighting;
import umbra.engine.render.TilePainter;
import umbra.engine.scene.Scene;

/** Lights a {@link TracedBlock} as it is at a scene's time. It traces nothing, and serves one thread. */
public final class BlockPainter {

    private final float[] light;
    private final float[] lit;
    private final GasLight gasLight = new GasLight();

    BlockPainter() {
        this(new float[3 * Tile.MAX_RAYS], new float[Tile.MAX_RAYS]);
    }

    /** It works in another painter's arrays. */
    public BlockPainter(float[] light, float[] lit) {
        this.light = light;
        this.lit = lit;
    }

    /** Paints the tile into its band, and returns the flux from the disk in it. */
    double paint(TracedBlock block, Tile tile, Scene scene, Lighting lighting) {
        double flux = expose(block, scene, lighting, null);
        TilePainter.develop(tile, lighting.bloom(), light, lit);
        return flux;
    }

    /**
     * Works out the light of the block's pixels, and returns the flux from the disk in them.
     *
     * @param skyLight for a blur, takes the sky's part of the light. The disk's is then not fitted to the screen
     */
    public double expose(TracedBlock block, Scene scene, Lighting lighting, float @Nullable [] skyLight) {
        System.arraycopy(block.lit, 0, lit, 0, block.lit.length);
        System.arraycopy(block.skyLight, 0, light, 0, block.skyLight.length);
        block.movingSky.shade(scene.sky(), block.shares, light);
        if (skyLight != null) {
            System.arraycopy(light, 0, skyLight, 0, block.skyLight.length);
        }
        DiskLight shader = lighting.diskShader();
        GasSamples gas = block.gas;
        if (shader == null || gas == null) {
            return 0;
        }
        shader.light(gas, skyLight == null, gasLight);
        float[] colors = gasLight.colors();
        double flux = 0;
        for (int i = 0; i < gas.size(); i++) {
            int pixel = gas.pixel(i);
            float share = block.shares[pixel];
            light[3 * pixel] += share * colors[3 * i];
            light[3 * pixel + 1] += share * colors[3 * i + 1];
            light[3 * pixel + 2] += share * colors[3 * i + 2];
            flux += block.solidAngles[pixel] * gasLight.intensity(gas, i);
        }
        return flux;
    }
}
