/** Numerics that the modules share. Not API: any release may change them. */
@NullMarked
package org.unseen.internal;

import org.jspecify.annotations.NullMarked;
