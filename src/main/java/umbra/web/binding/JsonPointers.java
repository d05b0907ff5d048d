package umbra.web.binding;

import umbra.web.validation.Words;

/** JSON pointers (RFC 6901). */
final class JsonPointers {
    private JsonPointers() {}

    static String child(String pointer, String name) {
        return pointer + "/" + Words.shortened(name).replace("~", "~0").replace("/", "~1");
    }
}
