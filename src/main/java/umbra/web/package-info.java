/** What every route shares: problems, JSON rules, limits, and the way that fields are declared and checked. */
@NullMarked
package umbra.web;

import org.jspecify.annotations.NullMarked;
