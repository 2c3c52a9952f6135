/** A server for one user on this computer, and its guards. */
@NullMarked
package org.unseen.web.internal.http;

import org.jspecify.annotations.NullMarked;
