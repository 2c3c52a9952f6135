/** Every word that the reader knows, and the forms that names take. A word supports a reading; it never overrules the values. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
