/** Plots as SVG. */
@NullMarked
package org.unseen.cli.internal.plot;

import org.jspecify.annotations.NullMarked;
