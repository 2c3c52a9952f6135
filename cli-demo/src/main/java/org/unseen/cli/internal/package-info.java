/** The entry point of the command line. */
@NullMarked
package org.unseen.cli.internal;

import org.jspecify.annotations.NullMarked;
