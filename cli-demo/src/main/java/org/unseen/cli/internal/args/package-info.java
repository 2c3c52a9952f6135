/** Flags, and the parsing of a command line. */
@NullMarked
package org.unseen.cli.internal.args;

import org.jspecify.annotations.NullMarked;
