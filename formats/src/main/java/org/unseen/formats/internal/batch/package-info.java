/** One request to read: its files, folders or stream, its metadata, and as many readings as its offers need. Not part of the API. */
@NullMarked
package org.unseen.formats.internal.batch;

import org.jspecify.annotations.NullMarked;
