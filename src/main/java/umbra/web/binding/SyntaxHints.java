package umbra.web.binding;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import tools.jackson.core.TokenStreamLocation;

/** Names the likely cause of unreadable JSON: the marks that shells, word processors and other languages leave. */
final class SyntaxHints {
    private record Hint(Pattern sign, String cause) {
        Hint(String sign, String cause) {
            this(Pattern.compile(sign), cause);
        }
    }

    static final String NOT_UNICODE = "its bytes are not Unicode; save the body as UTF-8";

    private static final Pattern STRING = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"?");
    private static final String USE_A_FILE = "put the JSON in a file and send it with curl -d @request.json";

    private static final Hint CURLY_QUOTES = new Hint(
            "[\\u2018-\\u201F\\u00AB\\u00BB]",
            "it has curly quotes, as a word processor makes; use straight double quotes");

    /** No sign occurs in valid JSON outside its strings. */
    private static final List<Hint> HINTS = List.of(
            new Hint(
                    "\\A\\s*+['\"]?@",
                    "the body is a file's name, sent as text; send its contents, as curl does with -d @request.json"
                            + " but not with --data-raw (in PowerShell, use curl.exe -d '@request.json')"),
            new Hint("\\A\\s*+'", "the shell passed on its single quotes, as cmd.exe does; " + USE_A_FILE),
            new Hint("\\A\\s*+(%7[Bb]|[\\w.]++=)", "the body is a form; send JSON, such as {\"name\": 1}"),
            new Hint("\\A\\s*+```", "it is wrapped in a Markdown code fence; remove the backticks"),
            CURLY_QUOTES,
            new Hint(",\\s*+[}\\]]", "there is a trailing comma; remove the comma before the closing bracket"),
            new Hint(
                    ":\\s*+-?\\d++,\\d",
                    "a number has a decimal comma or a thousands separator; write 0.95 or 1000, not 0,95 or 1,000"),
            new Hint(
                    "[{,]\\s*+[A-Za-z_]\\w*+\\s*+:",
                    "a field's name has no double quotes; if you typed them, the shell removed them, so " + USE_A_FILE),
            new Hint("\\\\", "a quote has a backslash before it, which the shell did not remove; " + USE_A_FILE),
            new Hint("'", "it has single quotes; JSON takes only double quotes"),
            new Hint("//|/\\*|#", "it has a comment, which JSON does not allow; remove it"),
            new Hint("\\b(True|False|None|TRUE|FALSE|NULL)\\b", "true, false and null are written so, in lower case"),
            new Hint("[:\\[,]\\s*+-?\\.\\d", "a number starts with its point; write 0.5, not .5"),
            new Hint("[\\u2212\\u2013\\u2014]", "it has a typographic dash; write a minus as a plain hyphen"),
            new Hint(
                    "[\\u00A0\\u2000-\\u200B\\u202F\\u3000\\uFEFF]",
                    "it has a no-break or invisible space, as text copied from a page may; use a plain space"));

    private SyntaxHints() {}

    /** The cause of the error that the parser met at this place. */
    static String cause(byte[] body, TokenStreamLocation at, String parserMessage) {
        // The signs that shells leave are ASCII, which UTF-16 and UTF-32 only pad with zeros, after a byte-order mark.
        String decoded = new String(body, StandardCharsets.UTF_8);
        String text = decoded.replace("\0", "").replaceFirst("^[\uFEFF\uFFFD]+", "");
        if (parserMessage.contains("UTF-32") || (at.getByteOffset() >= 0 && decoded.contains("\uFFFD"))) {
            return NOT_UNICODE;
        }
        String bare = STRING.matcher(text)
                .replaceAll(string -> '"' + " ".repeat(string.group().length() - 1));
        Hint earliest = null;
        long earliestAt = Math.max(at.getByteOffset(), at.getCharOffset()) + 1;
        for (Hint hint : HINTS) {
            Matcher matcher = hint.sign().matcher(bare);
            if (matcher.find() && matcher.start() < earliestAt) {
                earliest = hint;
                earliestAt = matcher.start();
            }
        }
        if (earliest != null) {
            return earliest.cause();
        }
        // A curly quote that closes a string hides inside it.
        if (CURLY_QUOTES.sign().matcher(text).find()) {
            return CURLY_QUOTES.cause();
        }
        if (parserMessage.contains("end-of-input")) {
            return "it ends too soon; a closing quote or bracket is missing, or a shell split it at a space";
        }
        // What follows these marks is advice on configuring the parser.
        return StringUtils.uncapitalize(parserMessage.split(" \\(for |: enable |\\R", 2)[0]);
    }
}
