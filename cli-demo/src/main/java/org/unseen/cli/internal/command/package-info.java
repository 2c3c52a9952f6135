/** One class per command. */
@NullMarked
package org.unseen.cli.internal.command;

import org.jspecify.annotations.NullMarked;
