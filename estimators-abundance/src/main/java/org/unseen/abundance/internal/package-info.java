/** The estimators for counts of individuals. These classes are not API: use them by name, through the registry. */
@NullMarked
package org.unseen.abundance.internal;

import org.jspecify.annotations.NullMarked;
