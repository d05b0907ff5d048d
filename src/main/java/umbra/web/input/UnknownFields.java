package umbra.web.input;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import umbra.web.Member;
import umbra.web.Unavailable;
import umbra.web.Words;

/** Tells a caller what they probably meant by a field that does not exist. */
final class UnknownFields {
    private UnknownFields() {}

    /** Why the record {@code type}, somewhere in the request {@code root}, has no field of this name. */
    static String explain(String name, Class<?> type, Class<?> root) {
        Unavailable unavailable = type.getAnnotation(Unavailable.class);
        if (unavailable != null && List.of(unavailable.value()).contains(name)) {
            return name + " is not available in this release; leave it out";
        }
        String unknown = "unknown field " + Words.quoted(name) + "; ";
        List<String> names = Member.allOf(type).stream().map(Member::name).toList();
        String wanted = plain(Words.shortened(name));
        String nearest = names.stream()
                .min(Comparator.comparingInt(real -> distance(wanted, plain(real))))
                .orElse(null);
        if (nearest == null) {
            return unknown + "this object takes none";
        }
        List<String> elsewhere = pointersTo(wanted, root, "").toList();
        if (!plain(nearest).equals(wanted) && !elsewhere.isEmpty()) {
            return unknown + "it belongs at " + String.join(" or ", elsewhere);
        }
        return unknown + "the nearest is \"" + nearest + "\", among " + String.join(", ", names);
    }

    /** Where else a field of this name stands, be it written "spin" or "blackHole.spin". */
    private static Stream<String> pointersTo(String wanted, Class<?> type, String pointer) {
        return Member.allOf(type).stream().flatMap(member -> {
            String at = Pointers.child(pointer, member.name());
            Class<?> inner = member.type().toClass();
            if (plain(member.name()).equals(wanted) || plain(at).equals(wanted)) {
                return Stream.of(at);
            }
            return inner.isRecord() ? pointersTo(wanted, inner, at) : Stream.empty();
        });
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_./ ]", "");
    }

    /** The insertions and deletions between two names. Unlike Levenshtein's, it keeps an abbreviation near its word. */
    private static int distance(String a, String b) {
        int[][] common = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            for (int j = 0; j < b.length(); j++) {
                common[i + 1][j + 1] =
                        a.charAt(i) == b.charAt(j) ? common[i][j] + 1 : Math.max(common[i][j + 1], common[i + 1][j]);
            }
        }
        return a.length() + b.length() - 2 * common[a.length()][b.length()];
    }
}
