package org.staybolt.launcher;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * This is the class that {@code staybolt.cmd} starts. On Windows, Java gets its arguments in the system's code page, with a similar letter in place of any that
 * the page lacks. So the script passes names and values in environment variables, which arrive whole.
 */
public final class WindowsMain {
    /** Blanks separate the arguments, except between quotation marks. A mark after a backslash is part of the text. */
    private static final String ARGUMENT = "(?:\\\\\"|\"(?:\\\\\"|[^\"])*+\"?|\\S)++";

    private WindowsMain() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        String home = variable("STAYBOLT_INSTALLATION");
        System.setProperty("staybolt.home", home);
        if (Boolean.getBoolean("staybolt.workbench")) {
            System.setProperty("staybolt.open", variable("STAYBOLT_FILE"));
            String[] locations = {
                "-install",
                home,
                "-configuration",
                variable("STAYBOLT_CACHE") + "\\workbench",
                "-data",
                variable("STAYBOLT_WORKSPACE")
            };
            WorkbenchMain.main(locations);
        } else {
            System.setProperty("staybolt.cache", variable("STAYBOLT_CACHE"));
            String line = variable("STAYBOLT_ARGUMENTS");
            // Java's own arguments are preferred, since it has expanded the wildcards in them.
            boolean encodable = Charset.forName(System.getProperty("native.encoding"))
                    .newEncoder()
                    .canEncode(line);
            Main.main(encodable ? arguments : split(line));
        }
    }

    private static String variable(String name) {
        return Objects.toString(System.getenv(name), "");
    }

    private static String[] split(String line) {
        return Pattern.compile(ARGUMENT)
                .matcher(line)
                .results()
                .map(argument -> argument.group().replaceAll("\\\\(\")|\"", "$1"))
                .toArray(String[]::new);
    }
}
