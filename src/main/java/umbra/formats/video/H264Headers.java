package umbra.formats.video;

import static org.jcodec.codecs.h264.io.write.CAVLCWriter.writeSE;
import static org.jcodec.codecs.h264.io.write.CAVLCWriter.writeUE;

import java.util.List;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.io.BitWriter;
import org.jcodec.common.model.ColorSpace;

/** What a decoder is told of {@link H264Encoder}'s films and frames. Sections are those of ITU-T H.264. */
final class H264Headers {

    private static final int BASELINE = 66;
    private static final int FRAME_NUMBER_BITS = 8;
    private static final int SHOWN_AS_DECODED = 2;
    private static final int UNSPECIFIED_FORMAT = 5;
    private static final int BT_709 = 1;
    private static final int SRGB_CURVE = 13;

    /** From Table A-1. The lower levels would allow too few bits. */
    private record Level(int code, int macroblocks, int macroblocksPerSecond) {}

    private static final List<Level> LEVELS = List.of(
            new Level(41, 8192, 245_760),
            new Level(42, 8704, 522_240),
            new Level(51, 36_864, 983_040),
            new Level(52, 36_864, 2_073_600),
            new Level(60, 139_264, 4_177_920));

    private static final int HIGHEST_LEVEL = 62;

    private H264Headers() {}

    static SeqParameterSet sequence(VideoSpec spec) {
        SeqParameterSet sps = new SeqParameterSet();
        sps.profileIdc = BASELINE;
        sps.constraintSet0Flag = true;
        sps.constraintSet1Flag = true;
        sps.levelIdc = level(spec);
        sps.chromaFormatIdc = ColorSpace.YUV420J;
        sps.log2MaxFrameNumMinus4 = FRAME_NUMBER_BITS - 4;
        sps.picOrderCntType = SHOWN_AS_DECODED;
        sps.numRefFrames = 1;
        sps.frameMbsOnlyFlag = true;
        sps.direct8x8InferenceFlag = true;
        sps.picWidthInMbsMinus1 = spec.macroblockColumns() - 1;
        sps.picHeightInMapUnitsMinus1 = spec.macroblockRows() - 1;
        sps.frameCropRightOffset = (16 * spec.macroblockColumns() - spec.evenWidth()) / 2;
        sps.frameCropBottomOffset = (16 * spec.macroblockRows() - spec.evenHeight()) / 2;
        sps.frameCroppingFlag = sps.frameCropRightOffset + sps.frameCropBottomOffset > 0;
        VUIParameters vui = new VUIParameters();
        vui.videoSignalTypePresentFlag = true;
        vui.videoFormat = UNSPECIFIED_FORMAT;
        vui.colourDescriptionPresentFlag = true;
        vui.colourPrimaries = BT_709;
        vui.transferCharacteristics = SRGB_CURVE;
        vui.matrixCoefficients = BT_709;
        vui.timingInfoPresentFlag = true;
        vui.numUnitsInTick = VideoSpec.TICKS_PER_FRAME;
        // It counts fields, of which a frame has two.
        vui.timeScale = 2 * spec.ticksPerSecond();
        vui.fixedFrameRateFlag = true;
        sps.vuiParams = vui;
        return sps;
    }

    private static int level(VideoSpec spec) {
        int macroblocks = spec.macroblockColumns() * spec.macroblockRows();
        int side = Math.max(spec.macroblockColumns(), spec.macroblockRows());
        return LEVELS.stream()
                .filter(level -> Math.max(macroblocks, side * side / 8) <= level.macroblocks()
                        && macroblocks * spec.fps() <= level.macroblocksPerSecond())
                .mapToInt(Level::code)
                .findFirst()
                .orElse(HIGHEST_LEVEL);
    }

    static PictureParameterSet picture() {
        PictureParameterSet pps = new PictureParameterSet();
        pps.picInitQpMinus26 = Transform.QP - 26;
        pps.deblockingFilterControlPresentFlag = true;
        return pps;
    }

    /** §7.3.3, for a frame that comes so many after a key frame of this number. */
    static void writeSliceHeader(BitWriter out, int keyFrame, int sinceKeyFrame) {
        boolean key = sinceKeyFrame == 0;
        writeUE(out, 0); // first_mb_in_slice
        writeUE(out, key ? 7 : 5); // slice_type: all I, or all P
        writeUE(out, 0); // pic_parameter_set_id
        out.writeNBit(sinceKeyFrame, FRAME_NUMBER_BITS);
        if (key) {
            writeUE(out, keyFrame % 2); // idr_pic_id
        }
        // The flags that would change which frames are referred to.
        out.writeNBit(0, key ? 2 : 3);
        writeSE(out, 0); // slice_qp_delta
        writeUE(out, 1); // No deblocking, which steps this fine do not need.
    }
}
