/** Sightings that people and cameras report, whose names may be at any rank. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.wildlife;

import org.jspecify.annotations.NullMarked;
