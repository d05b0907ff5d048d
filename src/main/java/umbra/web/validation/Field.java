package umbra.web.validation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says, once, what a record component means and which values it takes. The request reader checks by it, and the
 * OpenAPI file is made from it. A component is required unless it is {@code @Nullable}.
 *
 * <p>A bound on a list applies to its items. A number of any size says so with {@code min = Double.NEGATIVE_INFINITY}.
 * On a record itself, this gives the description and the example of the whole.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface Field {
    /** The unit of a pure number. */
    String DIMENSIONLESS = "dimensionless";

    String description();

    /** On a record, the name of its OpenAPI schema, where that was released under another name than the class has. */
    String schemaName() default "";

    /** Needed for numbers. */
    String unit() default "";

    /** JSON, or the bare text of a string or an enum. Needed for all but records and collections of them. */
    String example() default "";

    /** For a string that must be one of the words of these enums, taken together. */
    Class<? extends Enum<?>>[] oneOf() default {};

    double min() default Double.NaN;

    double max() default Double.NaN;

    /** A lower bound that is not itself allowed. */
    double above() default Double.NaN;

    /** An upper bound that is not itself allowed. */
    double below() default Double.NaN;

    int minItems() default 0;

    int maxItems() default Integer.MAX_VALUE;
}
