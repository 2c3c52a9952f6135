/** The estimators of shared species. */
@NullMarked
package org.unseen.shared.internal;

import org.jspecify.annotations.NullMarked;
