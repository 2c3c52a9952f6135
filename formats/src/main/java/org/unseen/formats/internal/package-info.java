/** What every reader shares: options, limits, warnings and refusals. Not part of the API. */
@NullMarked
package org.unseen.formats.internal;

import org.jspecify.annotations.NullMarked;
