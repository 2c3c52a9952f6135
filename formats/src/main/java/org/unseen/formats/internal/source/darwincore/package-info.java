/** Darwin Core records, in one file or in an archive. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.darwincore;

import org.jspecify.annotations.NullMarked;
