/** What lies behind the moment bounds and mixture estimates of one community: plots, sequences and fits. */
@NullMarked
package org.unseen.diagnostics;

import org.jspecify.annotations.NullMarked;
