/** Reads samples from files. */
@NullMarked
package org.unseen.formats;

import org.jspecify.annotations.NullMarked;
