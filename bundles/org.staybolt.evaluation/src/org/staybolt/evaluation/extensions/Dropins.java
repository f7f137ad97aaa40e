package org.staybolt.evaluation.extensions;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.staybolt.evaluation.providers.LoadedProvider;

/** Installs and starts the jars in the dropins folders, for this run alone. */
final class Dropins {
    private final BundleContext context;
    private final List<String> problems;

    Dropins(BundleContext context, List<String> problems) {
        this.context = context;
        this.problems = problems;
    }

    /** All are installed before any is started, since one may need another. */
    Set<Bundle> start() {
        Map<Bundle, Path> installed = new LinkedHashMap<>();
        for (Path jar : jars()) {
            try {
                installed.put(install(jar), jar);
            } catch (IOException | BundleException | RuntimeException e) {
                leaveOut(jar, e);
            }
        }
        installed.forEach((bundle, jar) -> {
            try {
                requireOnlyPublicImports(bundle);
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException | RuntimeException e) {
                leaveOut(jar, e);
            }
        });
        return installed.keySet();
    }

    /** An internal package may change in any release without a new version, so nothing would tell that a jar no longer fits it. */
    private void requireOnlyPublicImports(Bundle bundle) throws BundleException {
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .adapt(FrameworkWiring.class)
                .resolveBundles(List.of(bundle));
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        for (BundleWire wire :
                wiring == null ? List.<BundleWire>of() : wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE)) {
            String name = String.valueOf(wire.getCapability().getAttributes().get(BundleRevision.PACKAGE_NAMESPACE));
            String friends = wire.getCapability().getDirectives().get("x-friends");
            if (name.startsWith("org.staybolt.")
                    && friends != null
                    && !List.of(friends.split("\\s*,\\s*")).contains(bundle.getSymbolicName())) {
                throw new BundleException("it imports " + name
                        + ", which is internal to Staybolt; use only the packages that the manual lists");
            }
        }
    }

    private Bundle install(Path jar) throws IOException, BundleException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue("Bundle-SymbolicName") == null) {
                throw new BundleException("it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
        } catch (ZipException e) {
            throw new BundleException("it is not a jar, or it is damaged", e);
        }
        return context.installBundle("reference:" + jar.toUri());
    }

    private void leaveOut(Path jar, Exception cause) {
        String words = String.valueOf(cause.getMessage()).strip().replaceAll("\\s*\\n\\s*", "; ");
        boolean needsOtherRelease = words.contains("Unresolved requirement: Import-Package: org.staybolt.");
        problems.add(jar + " is left out: " + words + (needsOtherRelease ? "; " + LoadedProvider.REBUILD : ""));
    }

    private List<Path> jars() {
        List<Path> folders = new ArrayList<>();
        String home = System.getProperty("staybolt.home");
        if (home != null && Files.exists(Path.of(home, "dropins"))) {
            folders.add(Path.of(home, "dropins"));
        }
        for (String folder :
                System.getenv().getOrDefault("STAYBOLT_DROPINS", "").split(File.pathSeparator)) {
            if (!folder.isEmpty()) {
                folders.add(Path.of(folder));
            }
        }
        List<Path> jars = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder, 3, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .forEach(file -> jars.add(file.toAbsolutePath().normalize()));
            } catch (IOException | UncheckedIOException e) {
                problems.add("the dropins folder " + folder + " cannot be read");
            }
        }
        return jars.stream().distinct().toList();
    }
}
