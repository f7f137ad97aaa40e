package org.staybolt.formats.html;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.formats.svg.Markup;
import org.staybolt.formats.svg.SvgSurface;
import org.staybolt.units.expression.Expression;

/** A report as one HTML file that needs nothing else: drawings are SVG, and formulas MathML. */
final class HtmlPaper implements Paper {
    private static final double WIDTH = 860;
    private static final String STYLE = """
            body { font: 14px/1.45 "DejaVu Sans", Verdana, sans-serif; color: #1f2328; background: #fff; max-width: 860px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
            h1, h2 { border-bottom: 1px solid; margin: 1.4em 0 .4em }
            h3 { border-bottom: 1px solid #d4d9de; margin: 2.2em 0 .4em; font-size: 1.25em }
            h4 { margin: 1.3em 0 .3em }
            h1, h2, h3, h4, .label { break-after: avoid }
            p { margin: .35em 0 }
            nav { columns: 2 }
            nav a { display: block }
            nav .level3 { margin-left: 1.2em; font-size: .92em }
            a { color: #1f5f99; text-decoration: none }
            table { border-collapse: collapse; width: 100%; table-layout: fixed; margin: .3em 0 .6em }
            th, td { text-align: left; vertical-align: top; padding: .15em 1em .15em 0; border-bottom: 1px solid #e4e7ea }
            tr, svg, .equation { break-inside: avoid }
            .right { text-align: right }
            .givens td { border: none; padding-left: 1em }
            .banner { border: 2px solid; padding: .6em 1em; margin: 1em 0; font-size: 1.2em; font-weight: bold }
            .bar { display: block; text-align: right; padding-right: .3em; print-color-adjust: exact }
            .label { margin: .6em 0 0 }
            .equation { margin-left: 2.5em; text-indent: -1.5em }
            math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math }
            .equation math { margin: .2em 0; text-indent: 0; font-size: 1.05em }
            svg { display: block; max-width: 100%; height: auto; margin: .6em 0 }
            .strong, .bad { font-weight: bold }
            .faint { font-size: .92em }
            """;

    private final StringBuilder body = new StringBuilder();
    private final DrawingStyle style;

    HtmlPaper(DrawingStyle style) {
        this.style = style;
    }

    private static String style(Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    private void element(String tag, String attributes, String content) {
        body.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(content)
                .append("</")
                .append(tag)
                .append(">\n");
    }

    byte[] finish(String title) {
        String tones = Stream.of(Tone.values())
                .map(tone -> "." + style(tone) + " { color: " + Markup.colour(tone.colour(style.palette())) + " }\n")
                .collect(Collectors.joining());
        return ("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                        + Markup.escaped(title) + "</title>\n<style>\n" + STYLE + tones + "</style>\n</head>\n<body>\n"
                        + body + "</body>\n</html>\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void heading(int level, String text, String anchor) {
        element("h" + level, anchor.isEmpty() ? "" : " id=\"" + anchor + "\"", Markup.escaped(text));
    }

    @Override
    public void paragraph(String text, Tone tone) {
        element("p", " class=\"" + style(tone) + "\"", Markup.escaped(text));
    }

    @Override
    public void banner(String text, Tone tone) {
        element("p", " class=\"banner " + style(tone) + "\"", Markup.escaped(text));
    }

    @Override
    public void table(List<TableColumn> columns, List<List<Cell>> rows) {
        body.append("<table><colgroup>");
        columns.forEach(column -> body.append("<col style=\"width:")
                .append(Math.round(100 * column.share()))
                .append("%\">"));
        body.append("</colgroup>\n");
        if (!columns.get(0).title().isEmpty()) {
            element(
                    "thead",
                    "",
                    columns.stream()
                            .map(column -> (column.right() ? "<th class=\"right\">" : "<th>")
                                    + Markup.escaped(column.title()) + "</th>")
                            .collect(Collectors.joining("", "<tr>", "</tr>")));
        }
        for (List<Cell> row : rows) {
            element(
                    "tr",
                    "",
                    IntStream.range(0, row.size())
                            .mapToObj(i -> "<td class=\"" + style(row.get(i).tone())
                                    + (columns.get(i).right() ? " right" : "") + "\">" + content(row.get(i)) + "</td>")
                            .collect(Collectors.joining()));
        }
        body.append("</table>\n");
    }

    private String content(Cell cell) {
        String text = Markup.escaped(cell.text());
        CheckResult check = cell.bar();
        if (check != null) {
            long used = Math.round(100 * Math.max(0, Math.min(1, check.utilisation())));
            return "<span class=\"bar\" style=\"background:linear-gradient(90deg,"
                    + Markup.colour(style.palette().of(UtilisationBand.of(check))) + " " + used + "%,"
                    + Markup.colour(style.palette().scenery()) + " " + used + "%)\">" + text + "</span>";
        }
        return cell.link().isEmpty() ? text : "<a href=\"#" + cell.link() + "\">" + text + "</a>";
    }

    @Override
    public void drawing(Drawing drawing, double most) {
        SvgSurface svg = new SvgSurface();
        double height = drawing.height(svg, WIDTH - 4, most * WIDTH);
        drawing.paint(svg, drawing.fit(svg, 2, 2, WIDTH - 4, height), "");
        body.append(svg.element(WIDTH, height + 4, "role=\"img\" aria-label=\"Drawing\""));
    }

    @Override
    public void legend() {
        SvgSurface svg = new SvgSurface();
        style.legend(svg, 1, style.em());
        body.append(svg.element(WIDTH, 2 * style.em(), "role=\"img\" aria-label=\"Legend\""));
    }

    @Override
    public void working(Trace.Passage passage, PartResult part) {
        element(
                "table",
                " class=\"givens\"",
                passage.givens().stream()
                        .map(given -> "<tr><td>"
                                + MathMl.math(
                                        equal(given.letter(), given.figure().format(style.units())))
                                + "</td><td class=\"faint\">"
                                + Markup.escaped(Working.meaning(given.figure(), part, style.units())) + "</td></tr>\n")
                        .collect(Collectors.joining()));
        for (Figure step : passage.steps()) {
            element(
                    "p",
                    " class=\"label faint\"",
                    Markup.escaped(Working.caption(step)
                            + (step.origin() instanceof Origin.Solved solved ? ": " + solved.method() : "")));
            equation(step);
        }
    }

    private static String equal(String letter, String amount) {
        return MathMl.letter(letter) + MathMl.infix("=") + MathMl.text(amount);
    }

    private void equation(Figure step) {
        List<List<String>> sides = new ArrayList<>();
        if (step.origin() instanceof Origin.Formula formula && !(formula.expression() instanceof Expression.Literal)) {
            sides.add(new MathMl(null).pieces(formula.expression()));
            if (!formula.operands().isEmpty()) {
                sides.add(new MathMl(Working.numbers(formula, style.units())).pieces(formula.expression()));
            }
        }
        Working.results(step, style.units())
                .forEach(
                        result -> sides.add(List.of("<mtext class=\"strong\">" + Markup.escaped(result) + "</mtext>")));
        StringBuilder line = new StringBuilder(MathMl.math(MathMl.letter(step.letter())));
        for (List<String> side : sides) {
            // The empty row gives a sign at the start of a piece its room.
            IntStream.range(0, side.size())
                    .forEach(i -> line.append(
                            MathMl.math("<mrow></mrow>" + (i == 0 ? MathMl.infix("=") : "") + side.get(i))));
        }
        element("div", " class=\"equation\"", line.toString());
    }

    @Override
    public void comparison(CheckResult check) {
        List<String> words = Working.comparisonParts(check, style.units());
        element("p", " class=\"label faint\"", "Demand and limit");
        element(
                "div",
                " class=\"equation\"",
                MathMl.math(equal(check.demand().letter(), words.get(0))
                        + MathMl.infix(words.get(1))
                        + equal(check.limit().letter(), words.get(2))));
    }

    @Override
    public void picture(Picture picture) {
        body.append("<img alt=\"The machine in three dimensions\" style=\"width:100%\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Picture.png(picture.image())))
                .append("\">\n");
    }

    @Override
    public void contents(List<Entry> entries) {
        element(
                "nav",
                "",
                entries.stream()
                        .map(entry -> "<a class=\"level" + entry.level() + "\" href=\"#" + entry.anchor() + "\">"
                                + Markup.escaped(entry.text()) + "</a>\n")
                        .collect(Collectors.joining()));
    }
}
