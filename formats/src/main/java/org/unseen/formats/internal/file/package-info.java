/** File formats, and the choice between them. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.file;

import org.jspecify.annotations.NullMarked;
