/** Who may call, from where and how often: keys, tokens, signed links, rates and the rules for browsers. */
@NullMarked
package umbra.security;

import org.jspecify.annotations.NullMarked;
