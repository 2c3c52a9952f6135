package org.unseen.report.internal;

import java.util.Objects;

/** The release, as the jar's manifest gives it. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    private Version() {}
}
