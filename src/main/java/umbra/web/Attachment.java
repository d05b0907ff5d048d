package umbra.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a route take a file, as the multipart part of this name. On an {@link Input} the file is optional, and the JSON
 * is then the part {@code request}. On an {@link Upload} the file may also be the whole body.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Attachment {
    /** The part that holds the JSON. */
    String REQUEST = "request";

    String part();

    String description();
}
