package umbra.formats.video;

import java.nio.ByteBuffer;
import java.util.List;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.DumbRateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;

/** JCodec's H.264 encoder for one group of pictures, at constant quality, with the tags for colour, rate and level. */
final class JCodecEncoder extends H264Encoder {

    /** Fine enough for a dark gradient. From 16 on, JCodec's deblocking would drift from a decoder's. */
    private static final int QP = 13;

    // Code points of ITU-T H.264, Annex E.
    private static final int UNSPECIFIED_FORMAT = 5;
    private static final int BT_709 = 1;
    private static final int SRGB_TRANSFER = 13;

    /** From Table A-1. The lower levels would allow too few bits. */
    private record Level(int code, int macroblocks, int macroblocksPerSecond) {}

    private static final List<Level> LEVELS = List.of(
            new Level(41, 8192, 245_760),
            new Level(42, 8704, 522_240),
            new Level(51, 36_864, 983_040),
            new Level(52, 36_864, 2_073_600),
            new Level(60, 139_264, 4_177_920));

    private static final int MAX_LEVEL = 62;

    private final VideoSpec spec;

    JCodecEncoder(VideoSpec spec) {
        super(new DumbRateControl() {
            @Override
            public int startPicture(Size size, int maxBytes, SliceType type) {
                return QP;
            }

            @Override
            public int accept(int bits) {
                return 0;
            }
        });
        this.spec = spec;
        // Most of a frame stands still, and a search for motion costs more than it saves.
        setMotionSearchRange(0);
    }

    /** Encodes a frame of whole macroblocks, and overwrites it. */
    ByteBuffer encode(YuvFrame frame) {
        byte[][] planes = {frame.luma, frame.blue, frame.red};
        for (byte[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (byte) (plane[i] - 128); // JCodec's samples are signed.
            }
        }
        // JCodec allows one byte for each pixel that a picture claims, and noise takes nearly two.
        int claimedHeight = 32 * (spec.macroblockRows() + 1);
        Picture picture = Picture.createPicture(frame.width, claimedHeight, planes, ColorSpace.YUV420J);
        return NIOUtils.clone(encodeFrame(picture, ByteBuffer.allocate(frame.width * claimedHeight))
                .getData());
    }

    @Override
    public SeqParameterSet initSPS(Size claimed) {
        SeqParameterSet sps = super.initSPS(new Size(spec.evenWidth(), spec.evenHeight()));
        sps.constraintSet0Flag = true;
        sps.constraintSet1Flag = true;
        sps.direct8x8InferenceFlag = true;
        sps.levelIdc = level();
        VUIParameters vui = new VUIParameters();
        vui.videoSignalTypePresentFlag = true;
        vui.videoFormat = UNSPECIFIED_FORMAT;
        vui.colourDescriptionPresentFlag = true;
        vui.colourPrimaries = BT_709;
        vui.transferCharacteristics = SRGB_TRANSFER;
        vui.matrixCoefficients = BT_709;
        vui.timingInfoPresentFlag = true;
        vui.numUnitsInTick = spec.ticksPerFrame();
        // It counts fields, of which a frame has two.
        vui.timeScale = 2 * spec.ticksPerSecond();
        vui.fixedFrameRateFlag = true;
        sps.vuiParams = vui;
        return sps;
    }

    private int level() {
        int macroblocks = spec.macroblockColumns() * spec.macroblockRows();
        int side = Math.max(spec.macroblockColumns(), spec.macroblockRows());
        return LEVELS.stream()
                .filter(level -> Math.max(macroblocks, side * side / 8) <= level.macroblocks()
                        && macroblocks * spec.fps() <= level.macroblocksPerSecond())
                .mapToInt(Level::code)
                .findFirst()
                .orElse(MAX_LEVEL);
    }
}
