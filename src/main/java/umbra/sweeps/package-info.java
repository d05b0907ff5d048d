/** Sweep jobs: a grid of scenes to one table, and a contact sheet. */
@NullMarked
package umbra.sweeps;

import org.jspecify.annotations.NullMarked;
