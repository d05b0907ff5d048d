package umbra.web.input;

import umbra.web.Words;

/** JSON pointers (RFC 6901). */
final class Pointers {
    private Pointers() {}

    static String child(String pointer, String name) {
        return pointer + "/" + Words.shortened(name).replace("~", "~0").replace("/", "~1");
    }
}
