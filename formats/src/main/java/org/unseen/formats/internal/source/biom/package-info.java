/** BIOM tables, alone or in a QIIME 2 artifact. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.source.biom;

import org.jspecify.annotations.NullMarked;
