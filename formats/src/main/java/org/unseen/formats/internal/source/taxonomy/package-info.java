/** What classifiers of reads report: counts at ranks that nest. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.taxonomy;

import org.jspecify.annotations.NullMarked;
