/** The rows and columns of a table that hold numbers but no counts: totals, and details such as an altitude. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.margin;

import org.jspecify.annotations.NullMarked;
