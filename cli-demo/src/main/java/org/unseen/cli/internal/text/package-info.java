/** Results as aligned text and sentences, for people. */
@NullMarked
package org.unseen.cli.internal.text;

import org.jspecify.annotations.NullMarked;
