package org.staybolt.boilers.checks.internal.readings;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Tells the words on a survey that may matter from those that cannot. */
public final class Remarks {
    /** A bare number that is under this share of the least reading is something else. The bound is Staybolt's own. */
    static final double UNLIKELY = 0.1;

    /** A sentence of more words may say more than what its number is. */
    private static final int MOST_WORDS = 5;

    /** Matches a number with its unit, a bare decimal or a bare fraction. */
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)(?<![\\d/]|\\d[.,:-])(?:(?:(?:\\d[ -])?\\d{1,2}/\\d{1,2}|\\d{0,3}[.,]\\d{1,4}|\\d{1,3}) ?(?:[mc]m\\b|inch(?:es)?\\b|in(?=s?\\b)|[\"″”]|thou|mils?\\b)"
                    + "|(?:\\d{0,3}(?<!\\p{L})[.,]\\d{1,4}|(?:\\d[ -])?\\d{1,2}/(?:4|8|16|32|64))(?![.,/]?\\d))");

    /** What may be a reading in thou. */
    private static final Pattern BARE_THOU =
            Pattern.compile("(?<![\\p{L}\\d/]|\\d[.,:-])\\d{2,3}(?![\\p{L}\\d]|[.,/:-]\\d| (?:[mc]m|in|thou|psi))");

    private static final Pattern NUMBER = Pattern.compile("\\d++([ .,/-]\\d++){0,2}");

    private static final Pattern JOINT = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d)(?=[¼-¾⅐-⅞])");

    private static final String SUMMARIES =
            "min(imum)?|least|lowest|mean|av(era)?ge?|max(imum)?|nominal|original|as built";
    private static final String LIMITS =
            "allow\\p{L}*|required|needed|limit|resolution|accuracy|tolerance|deviation|velocity|version|spacing|pitch|page";
    private static final String NOTES = "notes?|remarks?|comments?";
    private static final String FILLERS =
            "standard|grid|units?|all|are|and|of|the|thickness(es)?|readings?|inch(es)?|millimet\\p{L}+|thou|\\p{L}{1,2}";

    private static final Pattern SUMMARY = Pattern.compile("(?iu)\\b(" + SUMMARIES + "|" + LIMITS + ")\\b");
    private static final Pattern FILLER = Pattern.compile("(?iu)\\b(" + FILLERS + ")\\b");
    private static final Pattern LIMIT = Pattern.compile("(?iu)(?<!\\p{L})(" + LIMITS + "|calibr|block|serial)");

    /** Matches the start of a label that sets its row or its column aside. */
    private static final Pattern ASIDE = Pattern.compile(
            "(?iu)(" + SUMMARIES + "|" + NOTES
                    + "|dated?|inspect\\p{L}*|survey\\p{L}*|measured|sign\\p{L}*|gauge|instrument|calibr\\p{L}*|serial|boiler|units?)\\b.*");

    private static final Pattern THICKNESS = Pattern.compile("(?iu)\\b(thickness|reading|measured)");
    private static final Pattern NOTE = Pattern.compile("(?iu)(" + NOTES + ")\\b.*");

    private static final Pattern DAMAGE = Pattern.compile(
            "(?iu)\\b(holed|crack|leak|weep|fractur|broke|split|bulg|quilt|groov|pit(s|ted|ting)?\\b|corroded|wasted|condemn|riss|gerissen|undicht|leck)");

    private static final Pattern LOSS = Pattern.compile("(?i)\\b(wastage|loss)\\b");

    /** Matches a denial and the list of up to three things that follows it, as in "no cracks or leaks". */
    private static final Pattern DENIED =
            Pattern.compile("(?iu)\\b(no|not|without|free (of|from)|keine?)( (visible|signs? of|evidence of))? \\p{L}+"
                    + "((, \\p{L}+)?,? (or|nor|oder) \\p{L}+)?");

    /** Matches a denial that is good news by itself, which "not fit for steam" is not. */
    private static final Pattern NONE_FOUND = Pattern.compile("(?iu)(no|without|free (of|from)|keine?) .*");

    /** Matches the label of a day or an instrument, which may be followed by any few words. */
    private static final Pattern RECORD = Pattern.compile(
            "(?iu)\\W*+(dated?|gauge|instrument|calibr\\p{L}*|serial|boiler (no|number)|(inspected|surveyed|measured|taken) (on|with))\\b.*");

    /** Matches the label of a person, which may be followed by a name but not by an opinion. */
    private static final Pattern SIGNATURE =
            Pattern.compile("(?iu)^(inspector|surveyor|sign\\p{L}*|(inspected|surveyed|measured|taken) by)\\b");

    /** Matches a word that is no part of a name. Shorter ones may be, as "van" and "der" are. */
    private static final Pattern NO_NAME = Pattern.compile("(?<!\\p{L})\\p{Ll}\\p{L}{3}");

    private static final Pattern CONDEMNED = Pattern.compile(
            "(?iu)\\b(unsafe|unfit|fail(ed|s)?|rejected|(do|must) not|not (fit|safe|pass)|out of service|to be re(plac|new|pair)ed|needs?|no (good|longer))\\b");

    /** These are the words of summaries, of legends and of good news. */
    private static final Pattern PLAIN = Pattern.compile("(?iu)\\b("
            + String.join(
                    "|", SUMMARIES, LIMITS, NOTES, "row|col(umn)?|stay|n/a|found|seen|sound|good|condition", FILLERS)
            + ")\\b");

    private Remarks() {}

    /** Parts the words that an export has joined, as in Thickness_mm, and writes ⅛ as 1/8. */
    static String spaced(String text) {
        return Normalizer.normalize(JOINT.matcher(text).replaceAll(" "), Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace("′′", "″");
    }

    /** Tells whether it speaks of damage, or holds an amount under the least reading with no word to say that it is a limit. */
    public static boolean isAlarming(String text, double unit, double least) {
        return speaksOfDamage(text) || !explains(text) && namesThinner(text, unit, least);
    }

    static boolean speaksOfDamage(String text) {
        return DAMAGE.matcher(DENIED.matcher(spaced(text)).replaceAll("")).find()
                || CONDEMNED.matcher(text).find();
    }

    static boolean speaksOfLoss(String text) {
        return LOSS.matcher(DENIED.matcher(spaced(text)).replaceAll("")).find();
    }

    private static boolean isShort(String text) {
        return text.split("\\P{L}+").length <= MOST_WORDS + 1;
    }

    /** Tells whether it has several words, which one word among the readings, such as "holed", has not. */
    static boolean isSentence(String text) {
        return text.contains(" ") && CellText.hasWord(text) && !CellText.isMarkedNumber(text);
    }

    /** Tells whether it names a summary or a limit and nothing else, as "Minimum" does and "Lowest row of stays" does not. */
    static boolean isSummary(String text) {
        if (!CellText.hasWord(text)) {
            return false;
        }
        String words = spaced(text);
        return SUMMARY.matcher(words).find()
                && FILLER.matcher(SUMMARY.matcher(words).replaceAll(""))
                        .replaceAll("")
                        .chars()
                        .noneMatch(Character::isLetterOrDigit);
    }

    /** Tells whether it starts like the label of a summary, a note or a record. */
    static boolean isAside(String text) {
        return ASIDE.matcher(text).matches();
    }

    static boolean isNote(String text) {
        return NOTE.matcher(text).matches();
    }

    static boolean namesThickness(String text) {
        return THICKNESS.matcher(spaced(text)).find();
    }

    /** Tells whether one of its words is that of a limit or a setting, whatever else it says. */
    static boolean namesLimit(String text) {
        return LIMIT.matcher(text).find();
    }

    /** Tells whether it says that its number is no reading, as "Minimum allowed" does. */
    static boolean explains(String text) {
        return namesLimit(text)
                && isShort(text)
                && NUMBER.matcher(text).results().limit(2).count() < 2
                && (hasOnlyPlainWords(spaced(text)) || isRecord(text));
    }

    /** Returns the words without the amounts that are sizes of something, as in "100 mm apart". */
    static String withoutSizes(String text, double unit, double least) {
        return AMOUNT.matcher(spaced(text))
                .replaceAll(amount -> CellText.thickness(amount.group(), unit) >= least ? "size" : "$0");
    }

    static boolean namesThinner(String text, double unit, double least) {
        String words = spaced(text);
        return AMOUNT.matcher(words).results().anyMatch(amount -> isThinner(amount.group(), unit, least))
                || unit < 1e-4
                        && BARE_THOU
                                .matcher(words)
                                .results()
                                .anyMatch(amount -> isLikely(CellText.thickness(amount.group(), unit), least));
    }

    /** A bare decimal may be in the survey's unit, in millimetres or in inches. A tiny amount of 0.1 or 0.01 is the step of a gauge. */
    private static boolean isThinner(String amount, double unit, double least) {
        if (!Character.isDigit(amount.charAt(amount.length() - 1))) {
            double size = CellText.thickness(amount, unit);
            return isLikely(size, least) || size < least && !amount.matches("0?[.,]0*+1\\D++");
        }
        return (amount.contains("/") ? DoubleStream.of(CellText.INCH) : DoubleStream.of(unit, 1e-3, CellText.INCH))
                .anyMatch(size -> isLikely(CellText.thickness(amount, size), least));
    }

    private static boolean isLikely(double size, double least) {
        return size < least && size > UNLIKELY * least;
    }

    static boolean isRecord(String text) {
        return RECORD.matcher(text).matches() && isShort(text);
    }

    static boolean isSignature(String text) {
        return SIGNATURE.matcher(text).find();
    }

    /** Tells whether it is a name, with or without the label of a signature. */
    static boolean isName(String text) {
        return isShort(text)
                && !NO_NAME.matcher(SIGNATURE.matcher(text).replaceFirst("")).find();
    }

    private static boolean hasOnlyPlainWords(String text) {
        return PLAIN.matcher(text.replaceAll("\\d", " ")).replaceAll("").chars().noneMatch(Character::isLetter);
    }

    /** Tells whether each of its words is known to be harmless. */
    static boolean isPlain(String text) {
        return hasOnlyPlainWords(DENIED.matcher(text)
                        .replaceAll(denial -> NONE_FOUND.matcher(denial.group()).matches() ? "" : "denied"))
                && !CellText.isGarbled(text);
    }
}
