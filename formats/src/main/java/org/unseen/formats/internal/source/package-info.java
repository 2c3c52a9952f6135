/** The files of known tools: what their readers share, and the small formats. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source;

import org.jspecify.annotations.NullMarked;
