/** Puts the estimators for incidence in the registry. Use them by name, through {@link org.unseen.Estimators}. */
@NullMarked
package org.unseen.incidence;

import org.jspecify.annotations.NullMarked;
