/** Rarefaction and extrapolation of Hill numbers. */
@NullMarked
package org.unseen.internal.curve;

import org.jspecify.annotations.NullMarked;
