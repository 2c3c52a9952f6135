/** The formulas that abundance and incidence estimators have in common. */
@NullMarked
package org.unseen.common.internal.formula;

import org.jspecify.annotations.NullMarked;
