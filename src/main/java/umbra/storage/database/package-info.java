/** The database: SQLite or PostgreSQL. */
@NullMarked
package umbra.storage.database;

import org.jspecify.annotations.NullMarked;
