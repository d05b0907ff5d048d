package umbra.jobs;

/** The pieces of a job from {@code first} up to, and without, {@code end}. */
public record Part(int first, int end) {
    /** One of so many parts, whose sizes differ by at most one piece. */
    public static Part of(int index, int parts, int pieces) {
        return new Part((int) ((long) pieces * index / parts), (int) (pieces * (index + 1L) / parts));
    }
}
