package umbra.formats.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipOutputStream;
import umbra.formats.Zips;

/** Writes arrays as {@code numpy.savez} does: a zip of .npy files, uncompressed, since doubles hardly shrink. */
public final class Npz {

    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int HEADER_BYTES = 128;

    /** A one-dimensional array, small enough for memory. */
    public record Series(String name, List<Double> values) {}

    private Npz() {}

    /** Writes the arrays, and closes the stream. */
    public static void write(List<SpooledArray> arrays, List<Series> series, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (SpooledArray array : arrays) {
                byte[] header = header(array.bytes() ? "|u1" : "<f8", array.rows() + ", " + array.columns());
                long size = header.length + Files.size(array.file());
                zip.putNextEntry(Zips.storedEntry(array.name() + ".npy", size, crc(header, array)));
                zip.write(header);
                copy(array, zip);
            }
            for (Series each : series) {
                write(each, zip);
            }
        }
    }

    private static void write(Series series, ZipOutputStream zip) throws IOException {
        ByteBuffer npy = ByteBuffer.allocate(HEADER_BYTES + Double.BYTES * series.values.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header("<f8", series.values.size() + ","));
        series.values.forEach(npy::putDouble);
        CRC32 crc = new CRC32();
        crc.update(npy.array());
        zip.putNextEntry(Zips.storedEntry(series.name + ".npy", npy.capacity(), crc.getValue()));
        zip.write(npy.array());
    }

    private static byte[] header(String type, String shape) {
        int length = HEADER_BYTES - MAGIC.length - Short.BYTES;
        String facts = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        String padded = facts + " ".repeat(length - facts.length() - 1) + "\n";
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC)
                .putShort((short) length)
                .put(padded.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    private static long crc(byte[] header, SpooledArray array) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(header);
        copy(array, new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
        return crc.getValue();
    }

    /** The JDK's own copy takes 8 or 16 kB at a time, and then the system calls cost more than the bytes. */
    private static void copy(SpooledArray array, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 18];
        try (InputStream in = Files.newInputStream(array.file())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
            }
        }
    }
}
