/** Tables of species by samples, either way round. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.layout.table;

import org.jspecify.annotations.NullMarked;
