/** The input files of the program EstimateS. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.estimates;

import org.jspecify.annotations.NullMarked;
