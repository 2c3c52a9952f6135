/** The estimators for counts of individuals. */
@NullMarked
package org.unseen.abundance.internal;

import org.jspecify.annotations.NullMarked;
