package org.unseen.internal.mixture;

/**
 * A mixture at a maximum of its likelihood.
 *
 * @param converged false if the search gave up before it got there
 */
public record Fit(Mixture mixture, boolean converged) {}
