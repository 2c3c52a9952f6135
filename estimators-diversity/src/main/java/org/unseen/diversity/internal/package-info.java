/** Measures of one community other than richness. Get them by name from {@link org.unseen.Estimators}. */
@NullMarked
package org.unseen.diversity.internal;

import org.jspecify.annotations.NullMarked;
