/** Finished files by key, in a folder or an S3 bucket. */
@NullMarked
package umbra.storage.files;

import org.jspecify.annotations.NullMarked;
