/** The paragraph for a paper that says what was done, and its references. */
@NullMarked
package org.unseen.report.internal.methods;

import org.jspecify.annotations.NullMarked;
