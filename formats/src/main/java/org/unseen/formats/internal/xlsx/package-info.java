/** Excel workbooks (ECMA-376, Transitional and Strict), as rows of text. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.xlsx;

import org.jspecify.annotations.NullMarked;
