package umbra.web.body;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import umbra.web.problem.ProblemException;

/** What a caller sends, which ends the request as soon as it passes a limit or breaks off. */
final class LimitedStream extends FilterInputStream {
    private final long limit;
    private final Supplier<ProblemException> tooLarge;
    private long count;

    LimitedStream(InputStream source, long limit, Supplier<ProblemException> tooLarge) {
        super(source);
        this.limit = limit;
        this.tooLarge = tooLarge;
    }

    long count() {
        return count;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int read;
        try {
            read = in.read(into, offset, length);
        } catch (IOException e) {
            throw new ProblemException(HttpStatus.BAD_REQUEST, "The body was cut short; send it again");
        }
        count += Math.max(read, 0);
        if (count > limit) {
            throw tooLarge.get();
        }
        return read;
    }
}
