package org.staybolt.workspace;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/**
 * Tells when a file is no longer as it was read. The system reports the changes in its folder. Since it reports none that another computer
 * makes on a network drive, the times and sizes of the files are also compared at intervals.
 */
public final class FileWatcher {
    /** A program gets this many milliseconds after a report to finish saving, as by deleting a file and renaming another. */
    private static final int SETTLING = 100;

    private static final Duration INTERVAL = Duration.ofSeconds(2);
    /** A change this soon after the last may leave a file's time as it was, since the FAT file system counts in twos of seconds. */
    private static final Duration COARSEST_TICK = Duration.ofSeconds(2);

    private static @Nullable FileWatcher shared;

    private static final class Watch {
        final List<Attachment> files;
        final Runnable changed;
        final long since = System.nanoTime();
        /** Is true while only the content can show a change. */
        boolean recent = true;

        Watch(List<Attachment> files, Runnable changed) {
            this.files = files;
            this.changed = changed;
        }
    }

    private final Map<Object, Watch> watches = new ConcurrentHashMap<>();
    private final Queue<WatchEvent<?>> reports = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean lookIsDue = new AtomicBoolean();
    private final ScheduledExecutorService looker =
            Executors.newSingleThreadScheduledExecutor(work -> daemon(work, "Comparing files"));
    private final @Nullable WatchService service;
    private final Duration tick;
    private Set<WatchKey> keys = Set.of();

    /**
     * @param service is null if the system has none to give
     * @param tick is that of the file system's clock; for so long, the content of a newly watched file is compared too
     */
    public FileWatcher(@Nullable WatchService service, Duration interval, Duration tick) {
        this.service = service;
        this.tick = tick;
        looker.scheduleWithFixedDelay(this::look, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
        if (service != null) {
            daemon(() -> listen(service), "Watching files").start();
        }
    }

    /** Returns the workbench's one watcher. */
    public static synchronized FileWatcher shared() {
        FileWatcher watcher = shared;
        if (watcher == null) {
            WatchService service = null;
            try {
                service = FileSystems.getDefault().newWatchService();
            } catch (IOException e) {
                FailureLog.record("the system cannot report changes to files, so they are noticed later", e);
            }
            watcher = new FileWatcher(service, INTERVAL, COARSEST_TICK);
            shared = watcher;
        }
        return watcher;
    }

    private static Thread daemon(@Nullable Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Returns a file or a folder as it is now. Call this before reading it. */
    public static Attachment stateOf(Path place) {
        return new Attachment(place, Attachment.stampOf(place), hashOf(place));
    }

    /** The content of a folder is its list of names. The hash is empty if the content cannot be read. */
    private static String hashOf(Path place) {
        String[] names = place.toFile().list();
        if (names != null) {
            Arrays.sort(names);
            return Attachment.hashOf(String.join("/", names).getBytes(StandardCharsets.UTF_8));
        }
        try {
            return Files.isRegularFile(place) ? Attachment.hashOf(MachineFile.bytesOf(place)) : "";
        } catch (UnreadableFile e) {
            return "";
        }
    }

    /**
     * Replaces the owner's watch. It ends with the first change, which may have come before this call.
     *
     * @param files are as they were read; one may be missing, and so may its folder
     * @param changed is run once, on the watcher's thread, which it must not hold up
     */
    public void watch(Object owner, List<Attachment> files, Runnable changed) {
        Watch current = watches.get(owner);
        if (files.isEmpty()) {
            forget(owner);
        } else if (current == null || !current.files.equals(files)) {
            watches.put(owner, new Watch(files, changed));
            lookSoon();
        }
    }

    boolean isWatchingFor(Object owner) {
        return watches.containsKey(owner);
    }

    public void forget(Object owner) {
        watches.remove(owner);
    }

    /** No change is told from now on. */
    public void stop() throws IOException {
        synchronized (looker) {
            looker.shutdownNow();
        }
        WatchService system = service;
        if (system != null) {
            system.close();
        }
    }

    private void listen(WatchService system) {
        try {
            while (true) {
                WatchKey key = system.take();
                reports.addAll(key.pollEvents());
                key.reset();
                lookSoon();
            }
        } catch (InterruptedException | ClosedWatchServiceException stopped) {
            reports.clear();
        }
    }

    private void lookSoon() {
        synchronized (looker) {
            if (!looker.isShutdown() && !lookIsDue.getAndSet(true)) {
                looker.schedule(this::look, SETTLING, TimeUnit.MILLISECONDS);
            }
        }
    }

    private void look() {
        lookIsDue.set(false);
        // A report that names no file says that others were lost.
        Set<Optional<Object>> named = new HashSet<>();
        while (!reports.isEmpty()) {
            named.add(Optional.ofNullable(reports.remove().context()));
        }
        try {
            // The folders are registered first, so that no change can fall between the comparison and the reports.
            registerFolders();
            watches.forEach((owner, watch) -> {
                if (hasChanged(watch, named) && !looker.isShutdown() && watches.remove(owner, watch)) {
                    watch.changed.run();
                }
            });
        } catch (RuntimeException e) {
            // Otherwise the executor would never look again.
            if (!looker.isShutdown()) {
                FailureLog.record("a change to a file could not be followed", e);
            }
        }
    }

    private boolean hasChanged(Watch watch, Set<Optional<Object>> named) {
        boolean doubtful = watch.recent || named.contains(Optional.empty());
        watch.recent = System.nanoTime() - watch.since < tick.toNanos();
        return watch.files.stream()
                .anyMatch(read -> read.hasChanged()
                        || !read.hash().isEmpty()
                                && (doubtful || isNamed(read.file(), named))
                                && !hashOf(read.file()).equals(read.hash()));
    }

    private static boolean isNamed(Path place, Set<Optional<Object>> named) {
        return Files.isDirectory(place)
                || spellings(place).anyMatch(each -> named.contains(Optional.ofNullable(each.getFileName())));
    }

    /** Returns the path as it is given, and where its links lead. */
    private static Stream<Path> spellings(Path place) {
        try {
            return Stream.of(place, place.toRealPath());
        } catch (IOException missing) {
            return Stream.of(place);
        }
    }

    private void registerFolders() {
        Set<WatchKey> wanted = watches.values().stream()
                .flatMap(watch -> watch.files.stream())
                .flatMap(read -> spellings(read.file().toAbsolutePath()))
                .flatMap(place -> Stream.iterate(place, Objects::nonNull, Path::getParent)
                        .filter(Files::isDirectory)
                        .limit(1))
                .distinct()
                .flatMap(this::register)
                .collect(Collectors.toSet());
        keys.stream().filter(key -> !wanted.contains(key)).forEach(WatchKey::cancel);
        keys = wanted;
    }

    /** A folder that is registered already keeps its key. One that cannot be is left to the comparison at intervals. */
    private Stream<WatchKey> register(Path folder) {
        WatchService system = service;
        try {
            return system == null
                    ? Stream.empty()
                    : Stream.of(folder.register(system, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
        } catch (IOException e) {
            return Stream.empty();
        }
    }
}
