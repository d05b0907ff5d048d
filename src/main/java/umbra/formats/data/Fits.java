package umbra.formats.data;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Locale;

/**
 * Writes a FITS file (standard 4.0) of images in named extensions. It holds one row at a time, since FITS wants them
 * from the bottom up and a spooled array may not fit in memory. The caller closes the stream.
 */
public final class Fits {
    static final int BLOCK = 2880;

    private final OutputStream out;

    /** Writes the primary header, which has no data. */
    public Fits(OutputStream out, FitsHeader about) throws IOException {
        this.out = out;
        out.write(primary(
                        new FitsHeader().integer("BITPIX", 8, "").integer("NAXIS", 0, "the data are in the extensions"),
                        about)
                .bytes());
    }

    /** Writes the primary header with an image of its own. */
    public Fits(OutputStream out, SpooledArray array, FitsHeader about) throws IOException {
        this.out = out;
        out.write(primary(shape(array), about).bytes());
        writeData(array);
    }

    private static FitsHeader primary(FitsHeader shape, FitsHeader about) {
        return new FitsHeader()
                .flag("SIMPLE", true, "conforms to the FITS standard")
                .with(shape)
                .flag("EXTEND", true, "")
                .text("LONGSTRN", "OGIP 1.0", "long texts go on in CONTINUE cards")
                .with(about);
    }

    private static FitsHeader shape(SpooledArray array) {
        return new FitsHeader()
                .integer("BITPIX", array.bytes() ? Byte.SIZE : -Double.SIZE, "")
                .integer("NAXIS", 2, "")
                .integer("NAXIS1", array.columns(), "columns, from the left")
                .integer("NAXIS2", array.rows(), "rows, from the bottom");
    }

    public void addImage(SpooledArray array, FitsHeader about) throws IOException {
        out.write(new FitsHeader()
                .text("XTENSION", "IMAGE", "")
                .with(shape(array))
                .integer("PCOUNT", 0, "")
                .integer("GCOUNT", 1, "")
                .text("EXTNAME", array.name().toUpperCase(Locale.ROOT), "")
                .with(about)
                .bytes());
        writeData(array);
    }

    private void writeData(SpooledArray array) throws IOException {
        byte[] row = new byte[array.columns() * (array.bytes() ? 1 : Double.BYTES)];
        try (SeekableByteChannel spool = Files.newByteChannel(array.file())) {
            DataInputStream in = new DataInputStream(Channels.newInputStream(spool));
            for (long index = array.rows() - 1L; index >= 0; index--) {
                spool.position(index * row.length);
                in.readFully(row);
                if (!array.bytes()) {
                    toBigEndian(row);
                }
                out.write(row);
            }
        }
        out.write(new byte[Math.floorMod(-(long) array.rows() * row.length, BLOCK)]);
    }

    private static void toBigEndian(byte[] doubles) {
        ByteBuffer little = ByteBuffer.wrap(doubles).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer big = ByteBuffer.wrap(doubles);
        for (int at = 0; at < doubles.length; at += Double.BYTES) {
            big.putLong(at, little.getLong(at));
        }
    }
}
