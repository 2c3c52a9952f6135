package org.unseen.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files that travel together, in a ZIP archive or a folder. */
public interface Bundle {
    /** The files' paths, with "/" between folders, and without what operating systems leave behind. */
    List<String> fileNames();

    /** Opens one of {@link #fileNames}. */
    InputStream open(String name) throws IOException;

    /** The one file with this name, at the top or in the one folder that was zipped; null if there is none. */
    default @Nullable String find(String fileName) {
        List<String> found = new ArrayList<>();
        for (String name : fileNames()) {
            if (name.equals(fileName)) {
                return name;
            }
            if (name.endsWith("/" + fileName) && name.indexOf('/') == name.lastIndexOf('/')) {
                found.add(name);
            }
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    /** The path of a file that another names, relative to itself. */
    static String beside(String path, String relative) {
        return path.substring(0, path.lastIndexOf('/') + 1)
                + (relative.startsWith("./") ? relative.substring(2) : relative);
    }

    static boolean isLitter(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return path.startsWith("__MACOSX/")
                || name.startsWith("._")
                || List.of("", ".DS_Store", "Thumbs.db", "desktop.ini").contains(name);
    }
}
