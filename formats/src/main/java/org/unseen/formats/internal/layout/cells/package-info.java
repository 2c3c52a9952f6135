/** What the layouts share: reading cells as counts and as names. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.layout.cells;

import org.jspecify.annotations.NullMarked;
