/** Films as MP4, GIF and a zip of PNG files, each written frame by frame. */
@NullMarked
package umbra.formats.film;

import org.jspecify.annotations.NullMarked;
