/** The files of mothur. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.mothur;

import org.jspecify.annotations.NullMarked;
