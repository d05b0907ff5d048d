/** Where things are kept: the data folder, the database, and files by key. */
@NullMarked
package umbra.storage;

import org.jspecify.annotations.NullMarked;
