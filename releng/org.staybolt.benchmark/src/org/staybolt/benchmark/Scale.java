package org.staybolt.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.file.MachineFile;

/** Measures the time and memory of a large machine, from its bytes to its results. The arguments are the number of parts, and a file to leave it in. */
public final class Scale {
    private static final int WARMING_PARTS = 80_000;
    private static final int RUNS = 5;

    private Scale() {}

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static double seconds(byte[] bytes) {
        heapInUse();
        long start = System.nanoTime();
        Product.valid(Product.CHECKER.check(Product.read(bytes)));
        return (System.nanoTime() - start) / 1e9;
    }

    public static void main(String[] arguments) throws IOException {
        int parts = Integer.parseInt(arguments[0]);
        byte[] bytes = Product.engines(parts);
        Files.write(Path.of(arguments[1]), bytes);
        for (int warmed = 0; warmed < WARMING_PARTS; warmed += parts) {
            seconds(bytes);
        }
        double[] times =
                DoubleStream.generate(() -> seconds(bytes)).limit(RUNS).sorted().toArray();
        long before = heapInUse();
        MachineFile file = Product.read(bytes);
        MachineResult result = Product.CHECKER.check(file);
        long held = heapInUse() - before;
        System.out.printf(
                Locale.ROOT,
                "%d parts in %d engines: %.2f s (median of %d, %.2f to %.2f); model and results hold %d MB%n",
                result.parts().size(),
                file.machine().getParts().size(),
                times[RUNS / 2],
                RUNS,
                times[0],
                times[RUNS - 1],
                held >> 20);
    }
}
