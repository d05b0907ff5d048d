package umbra.formats.video;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Packet.FrameType;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/**
 * Writes an MP4 file with no other program. Each group of pictures (GOP) starts with a key frame, so groups are encoded
 * in parallel. The file is built in the scratch folder, because its header is written last.
 */
public final class BuiltInMp4Writer implements VideoWriter {

    private static final int GROUP_FRAMES = 15;

    /** For the frames that wait for an encoder. */
    private static final double HEAP_SHARE = 0.1;

    private final OutputStream out;
    private final VideoSpec spec;
    private final Path file;
    private final SeekableByteChannel channel;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final Executor executor;
    private final double maxPending;
    private final Deque<CompletableFuture<ByteBuffer>> pending = new ArrayDeque<>();
    private JCodecEncoder encoder;
    private long written;

    public BuiltInMp4Writer(OutputStream out, VideoSpec spec, Path scratch, Executor executor, int parallelism)
            throws IOException {
        this.out = out;
        this.spec = spec;
        this.executor = executor;
        double frameBytes = 1.5 * spec.width() * spec.height();
        maxPending = Math.min(
                parallelism * GROUP_FRAMES, HEAP_SHARE * Runtime.getRuntime().maxMemory() / frameBytes);
        encoder = new JCodecEncoder(spec);
        file = Files.createTempFile(scratch, "video", ".mp4");
        channel = NIOUtils.writableChannel(file.toFile());
        muxer = MP4Muxer.createMP4MuxerToChannel(channel);
        Size size = new Size(spec.evenWidth(), spec.evenHeight());
        track = muxer.addVideoTrack(Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420));
    }

    @Override
    public PictureWriter nextFrame(List<TextTag> tags) {
        return new YuvFrame(16 * spec.macroblockColumns(), 16 * spec.macroblockRows()).filler(spec.width(), this::add);
    }

    private void add(YuvFrame frame) throws IOException {
        boolean key = (written + pending.size()) % GROUP_FRAMES == 0;
        JCodecEncoder group = key ? new JCodecEncoder(spec) : encoder;
        encoder = group;
        CompletableFuture<?> previous =
                key || pending.isEmpty() ? CompletableFuture.completedFuture(null) : pending.getLast();
        pending.add(previous.thenApplyAsync(unused -> group.encode(frame), executor));
        while (!pending.isEmpty()
                && (pending.size() > maxPending || pending.getFirst().isDone())) {
            writeOldest();
        }
    }

    private void writeOldest() throws IOException {
        FrameType type = written % GROUP_FRAMES == 0 ? FrameType.KEY : FrameType.INTER;
        int ticks = spec.ticksPerFrame();
        try {
            ByteBuffer data = pending.remove().get();
            track.addFrame(
                    Packet.createPacket(data, written * ticks, spec.ticksPerSecond(), ticks, written, type, null));
            written++;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for the encoder");
        } catch (ExecutionException e) {
            throw new IOException("A frame could not be encoded", e.getCause());
        }
    }

    @Override
    public void finish() throws IOException {
        while (!pending.isEmpty()) {
            writeOldest();
        }
        muxer.finish();
        channel.close();
        Mp4Boxes.clearClockTimes(file);
        if (spec.spherical()) {
            Mp4Boxes.tagAsSpherical(file);
        }
        Files.copy(file, out);
    }

    @Override
    public void close() throws IOException {
        pending.forEach(frame -> frame.cancel(false));
        channel.close();
        Files.deleteIfExists(file);
    }
}
