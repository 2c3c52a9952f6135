/** The local page: what it can be asked, and what it answers. */
@NullMarked
package org.unseen.web.internal;

import org.jspecify.annotations.NullMarked;
