package org.staybolt.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts Equinox with the product's bundles. They are installed and resolved once, and that state is kept in the cache. */
final class Installation {
    static final String COMMAND_BUNDLE = "org.staybolt.cli";
    private static final Set<String> ALWAYS_STARTED =
            Set.of(COMMAND_BUNDLE, "org.staybolt.evaluation", "org.apache.felix.scr");

    private final Path plugins;
    private final Path dropins;
    private final Path cache;

    Installation(Path home, Path cache) {
        plugins = home.resolve("plugins");
        dropins = home.resolve("dropins");
        this.cache = cache;
    }

    Framework start() throws IOException, BundleException, InterruptedException {
        String[] names = plugins.toFile().list();
        if (names == null) {
            throw new NoSuchFileException(plugins.toString());
        }
        Arrays.sort(names);
        CRC32 key = new CRC32();
        key.update(plugins.toString().getBytes(StandardCharsets.UTF_8));
        key.update(String.join("/", names).getBytes(StandardCharsets.UTF_8));
        // Equinox must rewrite a state that another Java has made, and a command may not write to it.
        key.update(System.getProperty("java.runtime.version", "").getBytes(StandardCharsets.UTF_8));
        key.update(System.getProperty("java.home", "").getBytes(StandardCharsets.UTF_8));
        Path state = cache.resolve("command-".concat(Long.toHexString(key.getValue())));
        if (!Files.isDirectory(state)) {
            state = prepare(names, state);
        }
        // Commands run side by side, so none may write to the state. One that is to install more takes a copy.
        boolean extended = hasDropins();
        Framework framework = framework(extended ? copyOf(state) : state, !extended, 0);
        framework.start();
        return framework;
    }

    private boolean hasDropins() {
        String[] names = dropins.toFile().list();
        return !System.getenv().getOrDefault("STAYBOLT_DROPINS", "").isEmpty()
                || names != null && !Set.of("README.txt").containsAll(List.of(names));
    }

    private static Path copyOf(Path state) throws IOException {
        Path copy = Files.createTempDirectory("staybolt");
        TemporaryFolders.removeAtExit(copy);
        try (Stream<Path> files = Files.walk(state)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, copy.resolve(state.relativize(file)));
            }
        }
        return copy;
    }

    /** @param saveDelay With 0 a change is saved at once, so that nothing is left to do at exit. With -1 it is saved when Equinox stops. */
    private static Framework framework(Path state, boolean readOnly, int saveDelay) {
        return new EquinoxFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        state.toString(),
                        "osgi.compatibility.bootdelegation",
                        "true",
                        "osgi.module.auto.start.on.resolve",
                        "false",
                        "osgi.framework.useSystemProperties",
                        "false",
                        "osgi.configuration.area.readOnly",
                        Boolean.toString(readOnly),
                        "osgi.locking",
                        "none",
                        "eclipse.stateSaveDelayInterval",
                        Integer.toString(saveDelay)));
    }

    /** The state is made aside and then moved, so that another command sees all of it or nothing. */
    private Path prepare(String[] names, Path state) throws IOException, BundleException, InterruptedException {
        Path fresh;
        try {
            fresh = Files.createTempDirectory(Files.createDirectories(cache), "new");
        } catch (IOException unwritable) {
            fresh = Files.createTempDirectory("staybolt");
        }
        Framework framework = framework(fresh, false, -1);
        framework.init();
        for (String name : names) {
            if (!name.startsWith("org.eclipse.osgi_") && name.endsWith(".jar")) {
                install(framework.getBundleContext(), plugins.resolve(name));
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        framework.stop();
        framework.waitForStop(0);
        try {
            return Files.move(fresh, state, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException lostTheRace) {
            TemporaryFolders.removeAtExit(fresh);
            return fresh;
        }
    }

    /** Only the command, the providers and what finds them are started. The formats are started when a file is to be written. */
    private static void install(BundleContext context, Path jar) {
        try {
            Bundle bundle = context.installBundle("reference:" + jar.toUri());
            String name = String.valueOf(bundle.getSymbolicName());
            boolean provides =
                    bundle.getHeaders("").get("Service-Component") != null && !name.startsWith("org.eclipse.");
            if (name.equals("org.staybolt.formats")) {
                return;
            }
            if (provides || ALWAYS_STARTED.contains(name)) {
                bundle.start();
            } else {
                // Above the framework's own level, so that loading a class of EMF does not start the Eclipse runtime.
                bundle.adapt(BundleStartLevel.class).setStartLevel(2);
            }
        } catch (BundleException e) {
            System.err.println("staybolt: warning: " + jar + " is left out: " + e.getMessage());
        }
    }
}
