package umbra.engine.sampling;

import java.nio.ByteBuffer;

/** Room outside the heap, for the traced rays of a film that do not fit in it. Any thread may call it. */
public interface SpillStore {

    /** Takes the buffer's remaining bytes, and says where they are. */
    long put(ByteBuffer bytes);

    /** Fills the buffer from that place. */
    void get(long place, ByteBuffer into);
}
