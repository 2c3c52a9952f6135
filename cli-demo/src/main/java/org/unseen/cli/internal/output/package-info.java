/** Tables for programs, and the writing of results. */
@NullMarked
package org.unseen.cli.internal.output;

import org.jspecify.annotations.NullMarked;
