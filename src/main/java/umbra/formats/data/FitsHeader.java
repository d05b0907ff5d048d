package umbra.formats.data;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import nom.tam.fits.HeaderCard;
import org.jspecify.annotations.Nullable;

/** The cards of a FITS header, in the order in which they are added. None is added unasked, so none tells the time. */
public final class FitsHeader {
    private final StringBuilder cards = new StringBuilder();

    public FitsHeader flag(String key, boolean value, String comment) {
        return add(new HeaderCard(key, value, orNull(comment)));
    }

    public FitsHeader integer(String key, int value, String comment) {
        return add(new HeaderCard(key, value, orNull(comment)));
    }

    /** A value that is missing or not finite gets no card. */
    public FitsHeader number(String key, @Nullable Double value, String comment) {
        // Adding zero turns -0 into 0.
        return value == null || !Double.isFinite(value) ? this : add(new HeaderCard(key, value + 0.0, orNull(comment)));
    }

    /** For our own words, in printable ASCII. */
    public FitsHeader text(String key, String value, String comment) {
        return add(new HeaderCard(key, value, orNull(comment)));
    }

    /** For a caller's name of something, cut to one card. What a header cannot hold becomes a question mark. */
    public FitsHeader name(String key, String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?");
        // A quote is written twice.
        while (plain.replace("'", "''").length() > HeaderCard.MAX_STRING_VALUE_LENGTH) {
            plain = plain.substring(0, plain.length() - 1);
        }
        return text(key, plain, "");
    }

    /**
     * For compact JSON of any length, with anyone's text in its strings. JSON's own escapes stand for what a header
     * cannot hold, and for the characters that end or continue a card's text, on which readers disagree.
     */
    public FitsHeader json(String key, String json) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < json.length(); i++) {
            char each = json.charAt(i);
            if (each <= ' ' || each > '~' || each == '\'' || each == '&') {
                safe.append("\\u").append(HexFormat.of().toHexDigits(each));
            } else {
                safe.append(each);
            }
        }
        return text(key, safe.toString(), "");
    }

    /** One line, of at most 71 characters. */
    public FitsHeader comment(String line) {
        return add(HeaderCard.createCommentCard(line));
    }

    public FitsHeader with(FitsHeader more) {
        cards.append(more.cards);
        return this;
    }

    /** With the card that ends a header, in whole blocks. */
    byte[] bytes() {
        String header = cards + "END";
        return (header + " ".repeat(Math.floorMod(-header.length(), Fits.BLOCK))).getBytes(StandardCharsets.US_ASCII);
    }

    private FitsHeader add(HeaderCard card) {
        cards.append(card);
        return this;
    }

    private static @Nullable String orNull(String comment) {
        return comment.isEmpty() ? null : comment;
    }
}
