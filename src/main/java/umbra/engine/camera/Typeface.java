package umbra.engine.camera;

import java.awt.Shape;

/** Turns text into outlines, so that drawing it needs no fonts on the machine. Any thread may ask. */
@FunctionalInterface
public interface Typeface {
    /** The text at size 1, with its baseline at y = 0 and y growing downwards. */
    Shape outline(String text);
}
