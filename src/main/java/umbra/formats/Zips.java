package umbra.formats;

import java.time.LocalDateTime;
import java.util.zip.ZipEntry;

/** Entries of zip files whose contents would hardly shrink. */
public final class Zips {

    /** The same request must give the same bytes, so no entry holds the clock's time. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Zips() {}

    public static ZipEntry storedEntry(String name, long size, long crc) {
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setTimeLocal(NO_TIME);
        entry.setSize(size);
        entry.setCrc(crc);
        return entry;
    }
}
