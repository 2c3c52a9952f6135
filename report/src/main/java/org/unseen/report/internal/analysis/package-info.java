/** What the commands and the report compute, before any formatting. */
@NullMarked
package org.unseen.report.internal.analysis;

import org.jspecify.annotations.NullMarked;
