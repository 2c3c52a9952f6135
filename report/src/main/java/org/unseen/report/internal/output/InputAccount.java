package org.unseen.report.internal.output;

import java.util.List;

/**
 * How the input was read, to be kept with its results.
 *
 * @param reading one line that describes it
 */
public record InputAccount(String file, String reading, List<String> warnings) {}
