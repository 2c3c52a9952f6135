/** Not API: anything here may change in any release. */
@NullMarked
package org.unseen.spark.internal;

import org.jspecify.annotations.NullMarked;
