package org.unseen.formats.internal.counts;

/** What a file holds, before the options on samples and sampling units are applied. */
public sealed interface Contents permits Matrix, Frequencies, Metadata {}
