/** Frequency counts and bare counts, which name no species. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.layout.unnamed;

import org.jspecify.annotations.NullMarked;
