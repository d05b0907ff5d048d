package umbra.web.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a caller probably meant by a name that does not exist. */
public final class Spelling {
    private Spelling() {}

    /** Empty if no name is close. */
    public static Optional<String> nearest(String given, List<String> names) {
        String wanted = plain(Words.shortened(given));
        return names.stream()
                .filter(name -> isClose(wanted, plain(name)))
                .min(Comparator.comparingInt(name -> distance(wanted, plain(name))));
    }

    /** Without case and separators. */
    public static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_./ ]", "");
    }

    /** They share 60% of their letters, in order, or one is a part of the other. */
    private static boolean isClose(String a, String b) {
        return distance(a, b) <= 0.4 * (a.length() + b.length())
                || (Math.min(a.length(), b.length()) >= 3 && (a.contains(b) || b.contains(a)));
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
