package org.staybolt.ui.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the manual's contents from the README, whose section "Manual" has a table row for each task with links to its pages. */
final class Contents {
    /** A topic is one page. Its file is named without a folder. */
    record Topic(String file, String title, String text) {}

    /** A chapter holds the pages for one task, or all the pages under a subheading such as "For programmers". */
    record Chapter(String title, List<Topic> topics) {}

    private static final Pattern LINK = Pattern.compile("\\[([^]]+)]\\(([^)]+\\.md)\\)");

    private Contents() {}

    static List<Chapter> read(Path home) throws IOException {
        List<String> lines = Files.readAllLines(home.resolve("README.md")).stream()
                .dropWhile(line -> !line.equals("## Manual"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .toList();
        Map<String, List<Topic>> chapters = new LinkedHashMap<>();
        String subheading = "";
        for (String line : lines) {
            subheading = line.startsWith("### ") ? line.substring(4) : subheading;
            for (MatchResult link :
                    LINK.matcher(line.startsWith("|") ? line : "").results().toList()) {
                Path file = home.resolve(link.group(2));
                chapters.computeIfAbsent(
                                subheading.isEmpty() ? line.split("\\|")[1].strip() : subheading,
                                title -> new ArrayList<>())
                        .add(new Topic(
                                file.getFileName().toString(),
                                link.group(1),
                                Files.readString(file).replace("\r\n", "\n")));
            }
        }
        return chapters.entrySet().stream()
                .map(chapter -> new Chapter(chapter.getKey(), chapter.getValue()))
                .toList();
    }
}
