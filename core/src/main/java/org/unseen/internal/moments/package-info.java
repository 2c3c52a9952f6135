/** Lower bounds from the Hankel matrices of a truncated moment sequence. */
@NullMarked
package org.unseen.internal.moments;

import org.jspecify.annotations.NullMarked;
