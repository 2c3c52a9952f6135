/** Resampling and simulation for any estimator. Start at {@link org.unseen.bootstrap.Bootstrap}. */
@NullMarked
package org.unseen.bootstrap;

import org.jspecify.annotations.NullMarked;
