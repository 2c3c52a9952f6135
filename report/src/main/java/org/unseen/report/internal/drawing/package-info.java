/** Lines, shapes and text, written alike as SVG, PDF or PNG. Lengths are in points, from the top left corner. */
@NullMarked
package org.unseen.report.internal.drawing;

import org.jspecify.annotations.NullMarked;
