/** Tables for programs, and their formats. */
@NullMarked
package org.unseen.report.internal.output;

import org.jspecify.annotations.NullMarked;
