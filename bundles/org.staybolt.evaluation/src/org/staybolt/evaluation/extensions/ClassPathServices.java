package org.staybolt.evaluation.extensions;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.staybolt.evaluation.providers.LoadedProvider;

/** The services that the jars and folders of a plain class path declare in {@code OSGI-INF}. Each needs a constructor with no arguments. */
final class ClassPathServices implements ServiceSource {
    private static final String FOLDER = "OSGI-INF";

    /** One jar or folder, with the components that it describes. */
    private record Entry(String name, LoadedProvider.Origin origin, ComponentDescriptions components) {}

    private final ClassLoader loader;
    private final List<Entry> entries = new ArrayList<>();

    ClassPathServices(ClassLoader loader) {
        this.loader = loader;
        try {
            for (URL folder : Collections.list(loader.getResources(FOLDER))) {
                entries.add(
                        folder.openConnection() instanceof JarURLConnection jar
                                ? inJar(Path.of(jar.getJarFileURL().toURI()))
                                : inFolder(Path.of(folder.toURI())));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the class path cannot be read", e);
        }
    }

    private static Entry inJar(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            ComponentDescriptions components = new ComponentDescriptions();
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().startsWith(FOLDER + "/")
                            && each.getName().endsWith(".xml"))
                    .sorted(Comparator.comparing(JarEntry::getName))
                    .toList()) {
                components.read(entry.getName(), jar.getInputStream(entry).readAllBytes());
            }
            Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            return new Entry(
                    file.getFileName().toString(),
                    Contribution.originOf(headers.getValue("Bundle-Vendor")),
                    components);
        }
    }

    private static Entry inFolder(Path folder) throws IOException {
        ComponentDescriptions components = new ComponentDescriptions();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".xml"))
                    .sorted()
                    .toList()) {
                components.read(FOLDER + "/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
        return new Entry(folder.getParent().toString(), LoadedProvider.Origin.OTHER, components);
    }

    @Override
    public <T> List<Contribution<T>> find(Class<T> type) {

        Set<String> seen = new HashSet<>();
        List<Contribution<T>> found = new ArrayList<>();
        for (Entry entry : entries) {
            List<Supplier<T>> services = Stream.concat(
                            entry.components().faults().stream().<Supplier<T>>map(fault -> () -> {
                                throw new IllegalArgumentException(fault);
                            }),
                            entry.components().implementing(type.getName()).stream()
                                    .filter(seen::add)
                                    .<Supplier<T>>map(name -> () -> make(type, name)))
                    .toList();
            if (!services.isEmpty()) {
                found.add(new Contribution<>(entry.name(), entry.origin(), services));
            }
        }
        found.sort(Comparator.comparing(Contribution::origin));
        return found;
    }

    private <T> T make(Class<T> type, String name) {
        try {
            return loader.loadClass(name).asSubclass(type).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(name + " cannot be made", e);
        }
    }
}
