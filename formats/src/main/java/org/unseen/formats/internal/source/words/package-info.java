/** Counted words and lines. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.words;

import org.jspecify.annotations.NullMarked;
