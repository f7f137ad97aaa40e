import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F2;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_S;

import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.nio.file.ExtendedOpenOption;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;

/** Runs the cases of {@code releng/windows-test}. It runs on a Java for Windows, in an empty folder, and starts {@code staybolt.cmd} as a user would. */
public final class WindowsTest {
    /** This name has spaces, signs that the shell gives a meaning to, an accent that Windows-1252 has, and letters that it lacks. */
    private static final String AWKWARD = "Lök & Co (Łódź)";

    private static final int PATIENCE_SECONDS = 120;
    /** The workbench gets this many milliseconds for work whose end cannot be seen from outside. */
    private static final int PAUSE = 8000;

    private final Path top = Path.of("").toAbsolutePath();
    private final Path shed = top.resolve("Shed of " + AWKWARD);
    private final Path engine = shed.resolve("engine.machine");
    private final Map<String, String> variables = new HashMap<>();
    private final Robot robot = new Robot();
    private final Path script;
    private int runs;
    private int passed;
    private int failed;

    private WindowsTest(Path archive) throws Exception {
        Path programs = top.resolve("Programs of " + AWKWARD);
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = programs.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        script = list(programs).get(0).resolve("staybolt.cmd");
        Files.createDirectories(shed);
        for (Path example : list(script.resolveSibling("examples"))) {
            Files.copy(example, shed.resolve(example.getFileName()));
        }
        // The file gets Notepad's line ends.
        Files.writeString(
                engine, Files.readString(shed.resolve("locomotive.machine")).replace("\n", "\r\n"));
        Path user = Files.createDirectory(top.resolve("User " + AWKWARD));
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("LOCALAPPDATA", user.resolve("AppData").toString());
        variables.put("STAYBOLT_WORKSPACE", user.resolve("Staybolt") + "\\");
    }

    /** @param arguments the archive, and the file for a picture of the workbench */
    public static void main(String[] arguments) throws Exception {
        WindowsTest test = new WindowsTest(Path.of(arguments[0]));
        test.checks();
        test.starts();
        test.files();
        test.heldFiles();
        test.workbench(Path.of(arguments[1]));
        System.out.println("windows-test: " + test.passed + " passed, " + test.failed + " failed");
        System.exit(test.failed == 0 ? 0 : 1);
    }

    private void checks() throws Exception {
        expect(0, "PASS: all", "check", "engine.machine");
        expect(0, AWKWARD, "check", engine.toString());
        expect(1, "kgf/cm²", "check", "ENGINE.MACHINE", "--set", "steam=40 at");
        expect(2, "unknown unit 'furlong'", "check", "engine.machine", "--set", "steam=4 furlong");
        expect(2, "no such file", "check", "nothing.machine");
        expect(0, "locomotive.machine", "check", "loco*.machine");
        expect(0, "600 mm²", "calc", "Profile", "section=Rectangle", "section.width=2cm", "section.height=3cm");
        // Windows would give Java another character for one that the code page lacks. 3/8 in by 1 in is 241.9 mm².
        expect(0, "241.9 mm²", "calc", "Profile", "section=Rectangle", "section.width=⅜ in", "section.height=1 in");
        Path survey = Files.copy(shed.resolve("baldwin-crown.csv"), shed.resolve("Kröne.csv"));
        for (String name : List.of(survey.toString(), "..\\" + shed.getFileName() + "\\kröne.CSV")) {
            expect(1, "Least reading", "calc", "Survey", "unit=in", "date=2024-05-17", "ahead=0 year", "file=" + name);
        }
    }

    private void starts() throws Exception {
        expectWith("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC", 0, "staybolt 0.", "--version");
        expectWith("STAYBOLT_OPTS", "-Xmx1k", 2, "Java did not start", "check", "engine.machine");
        expectWith("JAVA_HOME", shed.toString(), 2, "there is none where JAVA_HOME points", "--version");
        String javaHome = variables.remove("JAVA_HOME");
        expectWith("PATH", javaHome + "\\bin;" + System.getenv("PATH"), 0, "staybolt 0.", "--version");
        variables.put("JAVA_HOME", javaHome);
        expect(2, "there is no such file", "open", "nothing.machine");
        expectWith("STAYBOLT_DROPINS", top.resolve("extension") + ";" + shed, 0, "sample:Chain", "types");
    }

    private void files() throws Exception {
        for (String made : List.of("report:pdf:%PDF", "report:html:<!", "export:png:PNG", "export:step:ISO-10303")) {
            String[] words = made.split(":");
            Path file = shed.resolve("Bericht " + AWKWARD + "." + words[1]);
            expect(0, "", words[0], "engine.machine", "-o", file.toString());
            judge(made, Files.exists(file) && bytes(file).substring(0, 20).contains(words[2]), "");
        }
        for (String list : List.of("parts.xlsx", "parts.csv")) {
            expect(0, "", "export", "engine.machine", "-o", list);
            expect(0, "", "import", list, "-o", list + ".machine");
            expect(0, "PASS: all", "check", list + ".machine");
        }
        expect(2, "is not replaced", "export", "baldwin.machine", "-o", "BALDWIN-CROWN.CSV");
        expect(2, "no file can have the name", "export", "engine.machine", "-o", "a|b c.csv");
        expect(2, "cannot write nul.csv", "export", "engine.machine", "-o", "nul.csv");
    }

    /** A spreadsheet lets others only read its file. A viewer lets them write it too, but not replace it. */
    private static FileChannel hold(Path file, OpenOption... refused) throws IOException {
        return FileChannel.open(
                file,
                Stream.concat(Stream.of(StandardOpenOption.READ, ExtendedOpenOption.NOSHARE_DELETE), Stream.of(refused))
                        .toArray(OpenOption[]::new));
    }

    private void heldFiles() throws Exception {
        Path workbook = shed.resolve("parts.xlsx");
        String before = bytes(workbook);
        try (FileChannel held = hold(workbook, ExtendedOpenOption.NOSHARE_WRITE)) {
            expect(0, "", "import", "parts.xlsx", "-o", "held.machine");
            expect(2, "another program has parts.xlsx open", "export", "model-boiler.machine", "-o", "parts.xlsx");
        }
        try (FileChannel held = hold(workbook, ExtendedOpenOption.NOSHARE_WRITE, ExtendedOpenOption.NOSHARE_READ)) {
            expect(2, "cannot read the file", "import", "parts.xlsx", "-o", "held.machine");
        }
        judge("the held workbook is as it was", bytes(workbook).equals(before), "");
        try (FileChannel held = hold(workbook)) {
            expect(0, "", "export", "model-boiler.machine", "-o", "parts.xlsx");
        }
        judge("a workbook that is only viewed is written", !bytes(workbook).equals(before), "");
        expect(0, "", "import", "parts.xlsx", "-o", "held.machine");
        judge(
                "no temporary file is left",
                list(shed).stream().noneMatch(file -> file.toString().matches(".*\\.(tmp|before)")),
                list(shed).toString());
    }

    private void workbench(Path picture) throws Exception {
        Path log = top.resolve("workbench.txt");
        Process workbench = start(log, "open", "engine.machine");
        try {
            await("the workbench shows the machine", () -> focus("engine.machine"));
            edit();
            photograph(picture);
            Path second = Files.copy(shed.resolve("baldwin.machine"), shed.resolve(AWKWARD + ".machine"));
            expect(0, "already open", "open", second.toString());
            await(
                    "the running workbench opens a second file",
                    () -> focus(second.getFileName().toString()));
            press(VK_CONTROL, VK_Q);
            await("the workbench closes", () -> !workbench.isAlive());
            judge(
                    "its status is 0, and it has printed nothing",
                    workbench.exitValue() == 0 && Files.size(log) == 0,
                    bytes(log));
            Path errors = Path.of(variables.get("STAYBOLT_WORKSPACE"), ".metadata", ".log");
            judge(
                    "its log is empty",
                    Files.isDirectory(errors.getParent()) && !Files.exists(errors),
                    Files.exists(errors) ? bytes(errors) : "");
        } catch (IllegalStateException timeout) {
            judge(timeout.getMessage(), false, bytes(log));
            photograph(picture);
            workbench.descendants().forEach(ProcessHandle::destroy);
        }
    }

    private void photograph(Path picture) throws IOException {
        ImageIO.write(
                robot.createScreenCapture(
                        new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())),
                "png",
                picture.toFile());
    }

    private void edit() throws Exception {
        // If the workbench missed this change, saving would stop at a question.
        String changed = Files.readString(engine) + "<!-- Seen. -->\r\n";
        Files.move(Files.writeString(shed.resolve("new"), changed), engine, StandardCopyOption.REPLACE_EXISTING);
        robot.delay(PAUSE);
        try (FileChannel held = hold(engine, ExtendedOpenOption.NOSHARE_WRITE)) {
            press(VK_F2);
            "NEW".chars().forEach(this::press);
            press(VK_CONTROL, VK_S);
            robot.delay(PAUSE);
            judge("a held machine is not saved", Files.readString(engine).equals(changed), "");
        }
        press(VK_CONTROL, VK_S);
        String renamed = changed.replaceFirst("name=\"[^\"]*\"", "name=\"new\"");
        await(
                "the new name is saved once the file is free, and nothing else changes",
                () -> Files.readString(engine).equals(renamed));
        // If this made an edit, closing would stop at a question.
        press(VK_ESCAPE);
        robot.delay(PAUSE);
    }

    private void press(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
        robot.delay(500);
    }

    /** Brings the window that shows this file to the front, if there is one. */
    private static boolean focus(String file) {
        HWND window = User32.INSTANCE.FindWindow(null, file + " – Staybolt");
        return window != null && User32.INSTANCE.IsWindowVisible(window) && User32.INSTANCE.SetForegroundWindow(window);
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            if (tries > 2 * PATIENCE_SECONDS) {
                throw new IllegalStateException(what);
            }
            robot.delay(500);
        }
        passed++;
    }

    private Process start(Path output, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(shed.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().putAll(variables);
        return builder.start();
    }

    private void expect(int status, String text, String... arguments) throws Exception {
        Path output = top.resolve("output" + runs++);
        Process process = start(output, arguments);
        int actual = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) ? process.exitValue() : -1;
        String printed = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        judge(
                String.join(" ", arguments),
                actual == status && printed.contains(text) && !printed.contains("Exception"),
                "status " + actual + "\n" + printed);
    }

    private void expectWith(String variable, String value, int status, String text, String... arguments)
            throws Exception {
        Map<String, String> usual = new HashMap<>(variables);
        variables.put(variable, value);
        expect(status, text, arguments);
        variables.clear();
        variables.putAll(usual);
    }

    private void judge(String what, boolean holds, String details) {
        if (holds) {
            passed++;
        } else {
            failed++;
            System.out.println("FAILED " + what + "\n" + details);
        }
    }

    private static String bytes(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
