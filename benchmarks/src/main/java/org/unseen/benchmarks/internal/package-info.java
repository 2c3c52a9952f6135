/** Measurements of speed and of statistical behaviour. Run them with benchmarks/run. */
@NullMarked
package org.unseen.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
