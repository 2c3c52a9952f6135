/** Samples for the contract and for the built-in estimators' tests. */
@NullMarked
package org.unseen.testkit.internal;

import org.jspecify.annotations.NullMarked;
