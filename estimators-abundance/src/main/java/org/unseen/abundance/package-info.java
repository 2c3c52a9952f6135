/** Puts the estimators for {@link org.unseen.Abundance} in the registry. Use them by name, through {@link org.unseen.Estimators}. */
@NullMarked
package org.unseen.abundance;

import org.jspecify.annotations.NullMarked;
