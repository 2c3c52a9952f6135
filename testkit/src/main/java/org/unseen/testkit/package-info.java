/** The contract that every estimator should meet, as property tests. */
@NullMarked
package org.unseen.testkit;

import org.jspecify.annotations.NullMarked;
