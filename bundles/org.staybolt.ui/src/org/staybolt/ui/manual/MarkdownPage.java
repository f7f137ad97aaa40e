package org.staybolt.ui.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.staybolt.documents.layout.Page;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.TextPage;

/** Lays out a page of Markdown. */
final class MarkdownPage {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final TextPage page;
    private final Path folder;
    private String bullet = "";

    private MarkdownPage(TextPage page, Path folder) {
        this.page = page;
        this.folder = folder;
    }

    /** @param folder is that from which pictures are named */
    static Page of(String markdown, Path folder, TextPage page) {
        new MarkdownPage(page, folder).blocks(PARSER.parse(markdown), 0);
        return page.page();
    }

    /** Makes the anchor of a heading in the way that sites which show Markdown do. */
    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d _-]", "")
                .replace(' ', '-');
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    private void blocks(Node parent, int depth) {
        children(parent).forEach(block -> block(block, depth));
    }

    private void block(Node block, int depth) {
        if (block instanceof Heading heading) {
            String text = runs(heading).stream().map(TextPage.Run::text).collect(Collectors.joining());
            page.heading(heading.getLevel(), text, anchorOf(text));
        } else if (block instanceof Paragraph) {
            paragraph(block, depth);
        } else if (block instanceof FencedCodeBlock code) {
            page.code(code.getLiteral(), depth);
        } else if (block instanceof IndentedCodeBlock code) {
            page.code(code.getLiteral(), depth);
        } else if (block instanceof ListBlock) {
            list(block, depth);
        } else if (block instanceof TableBlock) {
            page.table(children(block).stream()
                    .flatMap(part -> children(part).stream())
                    .map(row -> children(row).stream().map(MarkdownPage::runs).toList())
                    .toList());
        } else {
            blocks(block, depth + 1);
        }
    }

    private void list(Node list, int depth) {
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (Node item : children(list)) {
            bullet = list instanceof OrderedList ? number++ + "." : "•";
            blocks(item, depth + 1);
        }
    }

    private void paragraph(Node paragraph, int depth) {
        if (paragraph.getFirstChild() instanceof org.commonmark.node.Image image) {
            picture(folder.resolve(image.getDestination())).ifPresent(page::picture);
        } else {
            page.paragraph(runs(paragraph), depth, bullet);
            bullet = "";
        }
    }

    /** The pictures have a ground of their own. */
    private static Optional<Picture> picture(Path file) {
        try {
            ImageData data = new ImageData(file.toString());
            int[] pixels = new int[data.width * data.height];
            data.getPixels(0, 0, pixels.length, pixels, 0);
            Arrays.setAll(pixels, i -> {
                RGB colour = data.palette.getRGB(pixels[i]);
                return colour.red << 16 | colour.green << 8 | colour.blue;
            });
            return Optional.of(new Picture(data.width, data.height, pixels));
        } catch (SWTException e) {
            Platform.getLog(MarkdownPage.class).warn("The manual's picture " + file + " cannot be read", e);
            return Optional.empty();
        }
    }

    private static List<TextPage.Run> runs(Node block) {
        return inside(
                block, new TextPage.Run("", block instanceof TableCell cell && cell.isHeader(), false, false, ""));
    }

    private static List<TextPage.Run> inside(Node parent, TextPage.Run style) {
        return children(parent).stream()
                .flatMap(node -> node.getFirstChild() == null
                        ? Stream.of(new TextPage.Run(
                                literal(node), style.bold(), style.italic(), node instanceof Code, style.link()))
                        : inside(
                                node,
                                new TextPage.Run(
                                        "",
                                        style.bold() || node instanceof StrongEmphasis,
                                        style.italic() || node instanceof Emphasis,
                                        false,
                                        node instanceof org.commonmark.node.Link link
                                                ? link.getDestination()
                                                : style.link()))
                                .stream())
                .toList();
    }

    private static String literal(Node node) {
        return node instanceof org.commonmark.node.Text text
                ? text.getLiteral()
                : node instanceof Code code ? code.getLiteral() : " ";
    }
}
