/** What the command line and the page show of a file: analyses, tables, sentences and figures. None of it is API. */
@NullMarked
package org.unseen.report.internal;

import org.jspecify.annotations.NullMarked;
