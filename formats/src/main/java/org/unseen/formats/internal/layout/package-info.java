/** Chooses among the layouts that a grid may have. Each has a package below, with its evidence and its reader. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.layout;

import org.jspecify.annotations.NullMarked;
