package org.staybolt.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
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

/** The product's bundles. They are installed and resolved once, and that state is kept in the cache. */
final class Installation {
    static final String COMMAND = "org.staybolt.cli";

    private final Path plugins;
    private final Path cache;

    Installation(Path home, Path cache) {
        plugins = home.resolve("plugins");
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
        Path state = cache.resolve("command-".concat(Long.toHexString(key.getValue())));
        if (!Files.isDirectory(state)) {
            state = prepare(names, state);
        }
        Framework framework = framework(state);
        framework.start();
        return framework;
    }

    private static Framework framework(Path state) {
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
                        "osgi.locking",
                        "none",
                        "eclipse.stateSaveDelayInterval",
                        "-1"));
    }

    /** The state is made aside and then moved, so that another command sees all of it or nothing. */
    private Path prepare(String[] names, Path state) throws IOException, BundleException, InterruptedException {
        Path fresh;
        try {
            fresh = Files.createTempDirectory(Files.createDirectories(cache), "new");
        } catch (IOException unwritable) {
            fresh = Files.createTempDirectory("staybolt");
        }
        Framework framework = framework(fresh);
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
            Runtime.getRuntime().addShutdownHook(new Thread(remover(fresh)));
            return fresh;
        }
    }

    private static Runnable remover(Path folder) {
        return () -> {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException | UncheckedIOException e) {
                System.err.println("staybolt: could not remove " + folder);
            }
        };
    }

    /** Only the command, the providers and the runtime of declarative services are ever started. */
    private static void install(BundleContext context, Path jar) {
        try {
            Bundle bundle = context.installBundle("reference:" + jar.toUri());
            String name = String.valueOf(bundle.getSymbolicName());
            boolean provides =
                    bundle.getHeaders("").get("Service-Component") != null && !name.startsWith("org.eclipse.");
            if (provides || name.equals(COMMAND) || name.equals("org.apache.felix.scr")) {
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
