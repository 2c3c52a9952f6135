/** Maximum-likelihood mixtures of truncated binomial or Poisson distributions. */
@NullMarked
package org.unseen.internal.mixture;

import org.jspecify.annotations.NullMarked;
