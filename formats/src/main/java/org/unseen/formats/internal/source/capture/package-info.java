/** Captures and recaptures: animals are the species, and occasions the sampling units. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.capture;

import org.jspecify.annotations.NullMarked;
