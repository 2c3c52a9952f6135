/** Puts the estimators for {@link org.unseen.PairedSample} in the registry. Use them by name, through {@link org.unseen.Estimators}. */
@NullMarked
package org.unseen.shared;

import org.jspecify.annotations.NullMarked;
