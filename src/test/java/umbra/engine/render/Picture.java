package umbra.engine.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.Workers;
import umbra.engine.color.Rgb;
import umbra.engine.color.Srgb;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

/** A render's 8-bit picture as linear light, three floats a pixel. */
record Picture(int width, int height, List<Float> light) {
    static Picture of(String request) {
        Scene scene = Scenes.of(request);
        List<Float> light = new ArrayList<>();
        new Renderer(scene, Outputs.PICTURE, Kernel.fastest(), Workers.CALLER).render(band -> {
            for (byte level : band.rgb()) {
                light.add((float) Srgb.decode(Byte.toUnsignedInt(level) / 255.0));
            }
        });
        return new Picture(scene.image().width(), scene.image().height(), light);
    }

    Picture scaledDown(int factor) {
        int columns = width / factor;
        List<Float> means = new ArrayList<>(Collections.nCopies(light.size() / (factor * factor), 0f));
        for (int i = 0; i < light.size(); i++) {
            int to = 3 * (i / 3 / width / factor * columns + i / 3 % width / factor) + i % 3;
            means.set(to, means.get(to) + light.get(i) / (factor * factor));
        }
        return new Picture(columns, height / factor, means);
    }

    /** A pixel's luminance, as a level from 0 to 255. */
    int level(int pixel) {
        return Byte.toUnsignedInt(Srgb.encode(
                (float) new Rgb(light.get(3 * pixel), light.get(3 * pixel + 1), light.get(3 * pixel + 2)).luminance()));
    }

    /** In those levels. */
    double rmsDifference(Picture other) {
        return Math.sqrt(IntStream.range(0, width * height)
                .mapToDouble(pixel -> Math.pow(level(pixel) - other.level(pixel), 2))
                .average()
                .orElseThrow());
    }
}
