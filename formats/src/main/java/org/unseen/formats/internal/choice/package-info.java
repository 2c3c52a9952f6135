/** Candidate readings with their evidence, the one chooser, and the offers that complete a question. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.choice;

import org.jspecify.annotations.NullMarked;
