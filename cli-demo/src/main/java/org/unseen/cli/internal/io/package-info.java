/** The standard streams, and files that are written whole or not at all. */
@NullMarked
package org.unseen.cli.internal.io;

import org.jspecify.annotations.NullMarked;
