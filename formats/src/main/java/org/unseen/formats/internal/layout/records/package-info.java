/** Records: a row for each observation. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.layout.records;

import org.jspecify.annotations.NullMarked;
