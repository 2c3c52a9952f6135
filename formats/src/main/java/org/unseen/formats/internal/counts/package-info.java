/** The counts that a file holds, and how they become samples. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.counts;

import org.jspecify.annotations.NullMarked;
