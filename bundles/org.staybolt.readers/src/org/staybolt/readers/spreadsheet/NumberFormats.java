package org.staybolt.readers.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;

/** Works out what a number shows in its cell: a share in per cent, a date, or an amount with a unit of the format's own. */
final class NumberFormats {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\"([^\"]*+)\"?|\\\\(.)|\\[\\$([^]-]*+)[^]]*+]|\\[[^]]*+]|[_*].|(?i:general|e[-+])|.");
    /** Matches the marks before a number that say nothing of its size. */
    private static final Pattern HARMLESS = Pattern.compile("[\\h(+\\-−Øø⌀~≈]*+");

    private static final Pattern NUMERIC = Pattern.compile("/?[\\d.,]");

    private static final int LONGEST = 255;

    /** This is the last day of 9999, as a spreadsheet counts. */
    private static final int LAST_DAY = 2_958_465;

    private final StringBuilder before = new StringBuilder();
    private final StringBuilder digits = new StringBuilder();
    private final StringBuilder after = new StringBuilder();
    private int shift;
    private String doubt = "";

    private NumberFormats() {}

    /** @param code is the format as XLSX has it, such as {@code 0.0" in"} */
    static SheetRow.Cell number(BigDecimal number, String code) {
        if (Stream.of("", "General", "@").anyMatch(code::equalsIgnoreCase)) {
            return shown(number, "", "");
        }
        List<NumberFormats> sections = sections(code);
        // The sections are for positive numbers, negative ones and zero.
        int wanted = List.of(1, -1, 0).indexOf(number.signum());
        NumberFormats format = sections.get(
                wanted < sections.size() && !sections.get(wanted).digits.isEmpty() ? wanted : 0);
        SheetRow.Cell cell =
                shown(number.scaleByPowerOfTen(format.shift), format.before.toString(), format.after.toString());
        if (!format.doubt.isEmpty()) {
            return (format.doubt.equals(SheetRow.Cell.DATE) ? date(number.doubleValue()) : cell).doubted(format.doubt);
        }
        boolean conditional = code.matches("(?s).*\\[[<>=].*")
                && sections.stream()
                        .anyMatch(other -> other.shift != format.shift || other.after.compareTo(format.after) != 0);
        return conditional || format.digits.isEmpty() ? cell.doubted(misleading(number)) : cell;
    }

    /** A day or a time is given as text, so that it passes for no amount. It is only shown, so the rare calendar from 1904 is not asked for. */
    private static SheetRow.Cell date(double days) {
        if (!DateUtil.isValidExcelDate(days) || days > LAST_DAY) {
            return SheetRow.Cell.of("date");
        }
        LocalDateTime time = DateUtil.getLocalDateTime(days, false, true);
        return SheetRow.Cell.of(
                days < 1
                        ? time.toLocalTime().toString()
                        : time.toString().replace("T00:00", "").replace('T', ' '));
    }

    /** Text is shown with what its format puts after it. */
    static SheetRow.Cell text(String text, String code) {
        String unit = code.contains("@")
                ? sections(code).stream()
                        .filter(format -> format.digits.indexOf("@") >= 0)
                        .map(format -> format.after.toString().stripTrailing())
                        .findFirst()
                        .orElse("")
                : "";
        return SheetRow.Cell.typed(text.isEmpty() ? "" : text + unit);
    }

    /** Rounding for the eye is not followed: the number keeps the 15 digits that a spreadsheet works with. */
    static SheetRow.Cell shown(BigDecimal number, String before, String after) {
        BigDecimal rounded = number.round(new MathContext(15)).stripTrailingZeros();
        String unit = after.isEmpty()
                ? ""
                : after.replaceAll("\\h", " ").strip().replaceFirst(before.contains("(") ? "\\)$" : "^$", "");
        SheetRow.Cell cell = new SheetRow.Cell(
                ((Math.abs(rounded.scale()) < 30 ? rounded.toPlainString() : rounded.toString()) + " " + unit).strip(),
                true,
                "");
        boolean negated = number.signum() > 0 && (before.contains("-") || before.contains("−"));
        return HARMLESS.matcher(before).matches()
                        && !negated
                        && !NUMERIC.matcher(unit).lookingAt()
                ? cell
                : cell.doubted(misleading(rounded));
    }

    static String misleading(BigDecimal number) {
        return "it holds " + number.doubleValue()
                + ", which its number format shows as something else; give it a plain format, or type it as text";
    }

    private static List<NumberFormats> sections(String code) {
        List<NumberFormats> sections = new ArrayList<>(List.of(new NumberFormats()));
        for (Matcher token = TOKEN.matcher(code.substring(0, Math.min(LONGEST, code.length()))); token.find(); ) {
            NumberFormats format = sections.get(sections.size() - 1);
            Optional<String> literal = Stream.of(1, 2, 3)
                    .map(token::group)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (literal.isPresent()) {
                format.literal(literal.get());
            } else if (token.group().equals(";")) {
                sections.add(new NumberFormats());
            } else {
                format.sign(token.group());
            }
        }
        // Each comma after the last digit divides by a thousand.
        sections.forEach(format -> format.shift -= 3
                * (format.digits.length()
                        - format.digits.toString().replaceFirst(",++$", "").length()));
        return sections;
    }

    private void literal(String text) {
        (digits.isEmpty() ? before : after).append(text);
    }

    private void sign(String sign) {
        if (sign.matches("(?i)[dmyhs]|\\[[hms]++]")) {
            doubt = SheetRow.Cell.DATE;
        } else if (sign.matches("(?i)[\\d#?@]|general|e[-+]")
                || sign.matches("[.,/]") && after.toString().isBlank()) {
            digit(sign);
        } else if (sign.length() == 1) {
            shift += sign.equals("%") ? 2 : 0;
            literal(sign);
        }
    }

    private void digit(String sign) {
        if (!after.toString().isBlank() && doubt.isEmpty()) {
            doubt = "its number format puts text between its digits; type it as text";
        }
        after.setLength(0);
        digits.append(sign);
    }
}
