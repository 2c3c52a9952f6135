/** Rows of cells, from delimited text or a worksheet. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.grid;

import org.jspecify.annotations.NullMarked;
