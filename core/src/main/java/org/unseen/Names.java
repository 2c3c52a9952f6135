package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

/** The rule for names of estimators, options, notes and details. */
final class Names {
    private Names() {}

    /** Names appear between {@code , : = ;} on the command line and in tables, so they hold none of these. */
    static String check(String name, String what) {
        boolean valid = !name.isEmpty() && name.charAt(0) >= 'a';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
        }
        checkArgument(valid, "%s must be a-z, then any of a-z, 0-9 and hyphens, but is '%s'", what, name);
        return name;
    }
}
