/** The anatomy of a grid of unknown origin: its separator, titles, header and body, and what each column is like. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.sheet;

import org.jspecify.annotations.NullMarked;
