package umbra.engine.sampling;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import umbra.engine.light.SampleLight;
import umbra.engine.light.SampleTable;

/**
 * What a tile's rays saw, in the form from which it is quickest to shade them at any time.
 *
 * @param extras the pixels that got more than one ray, as {@link SampleLight#noExtras} describes
 * @param tables one for each source, from front to back
 */
record TileSamples(SampleTable extras, List<SampleTable> tables) {
    void addExtras(int pixel, int count) {
        int row = extras.add(pixel);
        extras.floats(0)[row] = count;
    }

    int bytes() {
        return extras.bytes() + tables.stream().mapToInt(SampleTable::bytes).sum();
    }

    void writeTo(ByteBuffer out) {
        extras.writeTo(out);
        tables.forEach(table -> table.writeTo(out));
    }

    static TileSamples readFrom(ByteBuffer in) {
        TileSamples samples = new TileSamples(SampleTable.readFrom(in), new ArrayList<>());
        while (in.hasRemaining()) {
            samples.tables.add(SampleTable.readFrom(in));
        }
        return samples;
    }
}
