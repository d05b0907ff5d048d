/** Formulas that are written once, and run on many lanes at a time: in vectors, in scalar code or on a GPU. */
@NullMarked
package umbra.engine.formula;

import org.jspecify.annotations.NullMarked;
