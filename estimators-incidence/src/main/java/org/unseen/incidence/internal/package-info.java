/** The estimators for detections by sampling unit. */
@NullMarked
package org.unseen.incidence.internal;

import org.jspecify.annotations.NullMarked;
