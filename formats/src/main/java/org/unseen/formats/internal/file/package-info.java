/** Containers and encodings, and the choice of a file's format. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.file;

import org.jspecify.annotations.NullMarked;
