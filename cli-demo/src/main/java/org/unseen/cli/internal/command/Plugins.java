package org.unseen.cli.internal.command;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.unseen.Estimators;
import org.unseen.cli.internal.io.Console;
import org.unseen.report.internal.Failure;

/** Loads the built-in estimators, and the estimators and formats in a folder of jars. */
final class Plugins {
    private Plugins() {}

    static ClassLoader loader(Path folder, Console console) {
        return new URLClassLoader(jars(folder, console), Plugins.class.getClassLoader());
    }

    static Estimators estimators(Optional<ClassLoader> plugins, Console console) {
        Estimators estimators = plugins.isEmpty() ? Estimators.load() : Estimators.load(plugins.get());
        estimators.problems().forEach(console::say);
        return estimators;
    }

    private static URL[] jars(Path folder, Console console) {
        if (!Files.isDirectory(folder)) {
            throw Failure.usage("Option --plugins needs a folder of jars, and " + folder + " is not a folder.");
        }
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                // A class loader would pass over a damaged jar in silence.
                try {
                    new JarFile(jar.toFile()).close();
                    jars.add(jar.toUri().toURL());
                } catch (IOException damaged) {
                    console.say("Skipped the plugin " + jar + ", which is not a readable jar: " + damaged.getMessage()
                            + ".");
                }
            }
        } catch (IOException unreadable) {
            throw Failure.input("Cannot list the plugins in " + folder + ": " + unreadable.getMessage() + ".");
        }
        if (jars.isEmpty()) {
            console.say("There is no jar to load in " + folder + ".");
        }
        return jars.toArray(URL[]::new);
    }
}
