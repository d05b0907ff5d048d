/** The routes of jobs: submitting, waiting, events, files and links. */
@NullMarked
package umbra.jobs.api;

import org.jspecify.annotations.NullMarked;
