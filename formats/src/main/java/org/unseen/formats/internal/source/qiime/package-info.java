/** The text that QIIME 2 exports. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.qiime;

import org.jspecify.annotations.NullMarked;
