/** Rarefaction and extrapolation of Hill numbers. */
@NullMarked
package org.unseen.common.internal.curve;

import org.jspecify.annotations.NullMarked;
