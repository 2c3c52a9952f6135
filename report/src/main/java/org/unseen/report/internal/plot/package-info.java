/** Plots as SVG. */
@NullMarked
package org.unseen.report.internal.plot;

import org.jspecify.annotations.NullMarked;
