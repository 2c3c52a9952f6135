/** A plugin that estimates something other than richness. */
@NullMarked
package org.example.dominance;

import org.jspecify.annotations.NullMarked;
