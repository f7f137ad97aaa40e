package org.staybolt.ui.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.ui.widgets.WordSearch;

/** Holds the pages of the installed manual as Markdown. An address is a file's name, with or without an anchor. */
public final class Manual {
    private final Path folder;
    private final List<Contents.Chapter> chapters;

    /** @param home is the folder of the product */
    public Manual(Path home) throws IOException {
        folder = home.resolve("docs");
        chapters = Contents.read(home);
    }

    public static String addressOf(EClass type) {
        return TypePages.FILE + "#" + TypePages.anchorOf(type);
    }

    Path folder() {
        return folder;
    }

    /** Returns the chapters with only those pages that have all the words of a search. */
    List<Contents.Chapter> found(String search) {
        return chapters.stream()
                .map(chapter -> new Contents.Chapter(
                        chapter.title(),
                        chapter.topics().stream()
                                .filter(topic -> WordSearch.finds(search, topic.text()))
                                .toList()))
                .filter(chapter -> !chapter.topics().isEmpty())
                .toList();
    }

    private Stream<Contents.Topic> topics() {
        return chapters.stream().flatMap(chapter -> chapter.topics().stream());
    }

    /** Finds the page that a link leads to, whichever folder the link starts from. */
    Optional<Contents.Topic> topic(String file) {
        return topics().filter(topic -> ("/" + file).endsWith("/" + topic.file()))
                .findFirst();
    }

    public String text(String file, String anchor) {
        return topic(file)
                .map(topic -> topic.file().equals(TypePages.FILE)
                        ? new TypePages(
                                        topic.text(),
                                        topics().filter(other -> other != topic).toList())
                                .text(anchor)
                        : topic.text())
                .orElse("# Not in the manual\n\n`" + file + "` is a file that lies beside the manual, in " + folder
                        + ".");
    }
}
