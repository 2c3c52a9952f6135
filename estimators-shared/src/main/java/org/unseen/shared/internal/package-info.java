/** The estimators of shared species. These classes are not API: use them by name, through the registry. */
@NullMarked
package org.unseen.shared.internal;

import org.jspecify.annotations.NullMarked;
