package umbra.formats.image;

import java.nio.charset.StandardCharsets;

/** A packet of Adobe's Extensible Metadata Platform, which a picture may carry. */
public record Xmp(String packet) {

    static final String KEYWORD = "XML:com.adobe.xmp";

    /** Says in Google's Photo Sphere terms that the picture covers 360° by 180°, so that viewers wrap it round. */
    public static Xmp wholeSphere(int width, int height) {
        return new Xmp("""
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
             <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
              <rdf:Description rdf:about="" xmlns:GPano="http://ns.google.com/photos/1.0/panorama/">
               <GPano:ProjectionType>equirectangular</GPano:ProjectionType>
               <GPano:UsePanoramaViewer>True</GPano:UsePanoramaViewer>
               <GPano:FullPanoWidthPixels>%1$s</GPano:FullPanoWidthPixels>
               <GPano:FullPanoHeightPixels>%2$s</GPano:FullPanoHeightPixels>
               <GPano:CroppedAreaImageWidthPixels>%1$s</GPano:CroppedAreaImageWidthPixels>
               <GPano:CroppedAreaImageHeightPixels>%2$s</GPano:CroppedAreaImageHeightPixels>
               <GPano:CroppedAreaLeftPixels>0</GPano:CroppedAreaLeftPixels>
               <GPano:CroppedAreaTopPixels>0</GPano:CroppedAreaTopPixels>
               <GPano:PoseHeadingDegrees>0</GPano:PoseHeadingDegrees>
              </rdf:Description>
             </rdf:RDF>
            </x:xmpmeta>
            <?xpacket end="r"?>\
            """.formatted(width, height));
    }

    public TextTag asTag() {
        return new TextTag(KEYWORD, packet);
    }

    /** The content of a JPEG's APP1 segment. */
    byte[] inJpeg() {
        return ("http://ns.adobe.com/xap/1.0/\0" + packet).getBytes(StandardCharsets.UTF_8);
    }
}
