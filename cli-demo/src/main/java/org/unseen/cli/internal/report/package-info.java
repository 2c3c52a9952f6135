/** The self-contained HTML report. */
@NullMarked
package org.unseen.cli.internal.report;

import org.jspecify.annotations.NullMarked;
