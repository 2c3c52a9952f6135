/** From what files hold to the samples that were asked for: merging, metadata, groups and sampling units. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.assembly;

import org.jspecify.annotations.NullMarked;
