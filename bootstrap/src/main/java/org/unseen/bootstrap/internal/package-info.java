/** Random draws at a cost that follows the distinct patterns, and their parallel running. */
@NullMarked
package org.unseen.bootstrap.internal;

import org.jspecify.annotations.NullMarked;
