/** Results as aligned text and sentences, for people. */
@NullMarked
package org.unseen.report.internal.text;

import org.jspecify.annotations.NullMarked;
