/** An estimator that Unseen does not ship, added as a plugin. */
@NullMarked
package org.example.zelterman;

import org.jspecify.annotations.NullMarked;
