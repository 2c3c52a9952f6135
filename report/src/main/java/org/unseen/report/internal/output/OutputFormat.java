package org.unseen.report.internal.output;

/** The forms that results can take. */
public enum OutputFormat {
    TABLE,
    CSV,
    TSV,
    JSON,
    XLSX
}
