package umbra.formats.data;

import java.nio.file.Path;

/**
 * A two-dimensional array that lies in a file, row after row from the top, because it may not fit in memory.
 *
 * @param bytes whether its values are unsigned bytes; if not, they are little-endian doubles
 */
public record SpooledArray(String name, int rows, int columns, boolean bytes, Path file) {}
