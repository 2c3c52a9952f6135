/** What the rows of a grid mean: a table, records, frequencies and so on. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.layout;

import org.jspecify.annotations.NullMarked;
