/** The figures: what each shows, and where on the page. They compute no statistic. */
@NullMarked
package org.unseen.report.internal.plot;

import org.jspecify.annotations.NullMarked;
