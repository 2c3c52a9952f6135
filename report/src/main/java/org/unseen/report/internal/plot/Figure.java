package org.unseen.report.internal.plot;

import org.unseen.report.internal.drawing.Drawing;

/** Results that can be drawn at any size. Text keeps its size, and the rest makes room. */
public interface Figure {
    /** Fails with a sentence for the user if the size that they gave is too small. */
    Drawing draw(PageSetup setup);
}
