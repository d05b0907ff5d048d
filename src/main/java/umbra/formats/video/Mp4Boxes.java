package umbra.formats.video;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;

/** Small changes to a finished MP4 file of one track (ISO/IEC 14496-12). */
final class Mp4Boxes {

    private static final int HEADER_BYTES = 8;

    /** The box of Google's Spherical Video RFC, by which players know a 360° video. */
    private static final byte[] SPHERICAL_ID = HexFormat.of().parseHex("ffcc8263f8554a938814587a02521fdd");

    private static final byte[] SPHERICAL = """
        <?xml version="1.0"?>
        <rdf:SphericalVideo xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
            xmlns:GSpherical="http://ns.google.com/videos/1.0/spherical/">
          <GSpherical:Spherical>true</GSpherical:Spherical>
          <GSpherical:Stitched>true</GSpherical:Stitched>
          <GSpherical:StitchingSoftware>Umbra</GSpherical:StitchingSoftware>
          <GSpherical:ProjectionType>equirectangular</GSpherical:ProjectionType>
        </rdf:SphericalVideo>
        """.getBytes(StandardCharsets.UTF_8);

    private record Box(long start, long end) {
        long body() {
            return start + HEADER_BYTES;
        }
    }

    private Mp4Boxes() {}

    /** Clears the times of creation and change, since the same request must give the same bytes. */
    static void clearClockTimes(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            for (String header : new String[] {"moov/mvhd", "moov/trak/tkhd", "moov/trak/mdia/mdhd"}) {
                // Two times of four bytes follow the version, which is 0, and the flags.
                file.seek(find(file, header).body() + Integer.BYTES);
                file.writeLong(0);
            }
        }
    }

    /** The frames must stand before the index, so that they keep their places. */
    static void tagAsSpherical(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            Box movie = find(file, "moov");
            Box track = find(file, "moov/trak");
            byte[] rest = new byte[Math.toIntExact(file.length() - track.end())];
            file.seek(track.end());
            file.readFully(rest);
            int added = HEADER_BYTES + SPHERICAL_ID.length + SPHERICAL.length;
            file.seek(track.end());
            file.writeInt(added);
            file.writeBytes("uuid");
            file.write(SPHERICAL_ID);
            file.write(SPHERICAL);
            file.write(rest);
            for (Box grown : new Box[] {movie, track}) {
                file.seek(grown.start());
                file.writeInt(Math.toIntExact(grown.end() - grown.start() + added));
            }
        }
    }

    private static Box find(RandomAccessFile file, String types) throws IOException {
        Box box = new Box(-HEADER_BYTES, file.length());
        for (String type : types.split("/", -1)) {
            box = child(file, box, type);
        }
        return box;
    }

    private static Box child(RandomAccessFile file, Box parent, String wanted) throws IOException {
        byte[] type = new byte[4];
        for (long at = parent.body(); at < parent.end(); ) {
            file.seek(at);
            long size = Integer.toUnsignedLong(file.readInt());
            file.readFully(type);
            size = size == 1 ? file.readLong() : size;
            if (new String(type, StandardCharsets.US_ASCII).equals(wanted)) {
                return new Box(at, at + size);
            }
            at += Math.max(size, HEADER_BYTES);
        }
        throw new IOException("The MP4 file has no box " + wanted);
    }
}
