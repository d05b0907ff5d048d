package umbra.formats.video;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import umbra.formats.image.PngText;

/** Writes an MP4 file with no other program. It is built in a scratch file, because its header is written last. */
public final class BuiltInMp4Writer implements VideoWriter {

    private final OutputStream out;
    private final VideoSpec spec;
    private final Path file;
    private final SeekableByteChannel channel;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final H264Encoder encoder;
    private long frames;

    public BuiltInMp4Writer(OutputStream out, VideoSpec spec, Path scratch) throws IOException {
        this.out = out;
        this.spec = spec;
        encoder = new H264Encoder(spec);
        file = Files.createTempFile(scratch, "film", ".mp4");
        channel = NIOUtils.writableChannel(file.toFile());
        muxer = MP4Muxer.createMP4MuxerToChannel(channel);
        Size size = new Size(spec.evenWidth(), spec.evenHeight());
        track = muxer.addVideoTrack(Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420));
    }

    @Override
    public PictureWriter nextFrame(List<PngText> tags) {
        return encoder.frame().filler(spec.width(), filled -> addFrame());
    }

    private void addFrame() throws IOException {
        FrameType type = encoder.isAtKeyFrame() ? FrameType.KEY : FrameType.INTER;
        int ticks = VideoSpec.TICKS_PER_FRAME;
        track.addFrame(Packet.createPacket(
                encoder.encode(), frames * ticks, spec.ticksPerSecond(), ticks, frames, type, null));
        frames++;
    }

    @Override
    public void finish() throws IOException {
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
        channel.close();
        Files.deleteIfExists(file);
    }
}
