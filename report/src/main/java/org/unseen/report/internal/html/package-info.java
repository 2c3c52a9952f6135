/** The self-contained HTML report. */
@NullMarked
package org.unseen.report.internal.html;

import org.jspecify.annotations.NullMarked;
