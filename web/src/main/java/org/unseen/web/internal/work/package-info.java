/** The files that the page holds, and the work that it has under way. */
@NullMarked
package org.unseen.web.internal.work;

import org.jspecify.annotations.NullMarked;
