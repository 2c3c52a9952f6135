/** Samples, estimates and the registry of estimators. Start at {@link org.unseen.Estimators}. */
@NullMarked
package org.unseen;

import org.jspecify.annotations.NullMarked;
