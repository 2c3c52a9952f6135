/** An example of a file format from a third party. */
@NullMarked
package org.example.fasta;

import org.jspecify.annotations.NullMarked;
