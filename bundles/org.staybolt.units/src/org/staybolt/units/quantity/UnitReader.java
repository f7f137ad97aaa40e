package org.staybolt.units.quantity;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the longest unit that starts at one place of a text, in the spellings of books, drawings and trades. */
public final class UnitReader {
    /** A spelling of a whole unit that the rules for composing do not cover. */
    private record Idiom(Pattern pattern, String meaning) {
        Idiom(String pattern, String meaning) {
            this(Pattern.compile("(?:" + pattern + ")(?![\\p{L}\\p{N}_(])"), meaning);
        }
    }

    /** Most units are none of these, and a command should not wait for them to be compiled. */
    private static final class Idioms {
        // Only British engineers gave stresses in tons per square inch.
        static final List<Idiom> ALL = List.of(
                new Idiom(
                        "(?i)tsi|ton[sf]?\\.? ?(?:/|per|(?=sq)) ?(?:sq(?:uare|\\.)? ?in(?:ch|\\.)?|in(?:\\^?2|²))",
                        "long_ton/in2"),
                new Idiom("(?i)[1r]?/min|min(?:\\^-1|⁻¹)|r\\.p\\.m\\.?", "rpm"),
                new Idiom("(?i)p\\.s\\.i\\.?", "psi"),
                new Idiom("(?i)kph|kmh", "km/h"),
                new Idiom("(?i)(?:lbs?|pounds?)\\.? sq(?:uare|\\.)? ?in(?:ch|\\.)?", "psi"),
                new Idiom(
                        "(?i)(?:ft\\.?|foot)-?(?:lb[sf]?\\.?|pounds?)|(?:lb[sf]?\\.?|pound)-?(?:ft\\.?|f(?:oo|ee)t)",
                        "lbf*ft"),
                new Idiom(
                        "(?i)(?:in\\.?|inch)-?(?:lb[sf]?\\.?|pounds?)|(?:lb[sf]?\\.?|pound)-?(?:inch(?:es)?|in\\.?)",
                        "lbf*in"),
                new Idiom("(?i)(?:ft\\.?|foot)-kips?|kips?-(?:ft\\.?|f(?:oo|ee)t)", "kip*ft"),
                new Idiom("(?i)(?:in\\.?|inch)-kips?|kips?-(?:inch(?:es)?|in\\.?)", "kip*in"),
                // Only straight after a number, since further on it is more likely a name.
                new Idiom("[lL]", "litre"),
                new Idiom("N[-.]?[mM]", "N*m"),
                new Idiom("N[-.]?(?i)mm", "N*mm"),
                new Idiom("(?i)kN[-.]?m", "kN*m"),
                new Idiom("(?i)k(?:p|gf)[-.]?m|mk[gp]", "kgf*m"),
                new Idiom("(?i)k(?:p|gf)[-.]?cm|cmk[gp]", "kgf*cm"));
    }

    private static final Pattern FACTOR = Pattern.compile(
            "(?:(?i:(sq|square|cu|cubic)(?:\\. ?| ))|(q|cb)(?=[cm]?m\\b))?"
                    + "((?i:long|short|metric) (?i:tons?)|[\\p{L}_]++|[°%#])"
                    + "(?:\\^?([1-9])|\\^(-[1-9])|(⁻?[¹²³⁴]))?(?![\\p{L}\\p{N}_]|\\((?!(?i:[agü]|abs\\.?)\\))|\\.[\\d'])(?:\\.(?!\\p{L})|(?!\\.))");

    /** With spaces round it, a slash joins only what can hardly be the name of a parameter. */
    private static final Pattern OVER =
            Pattern.compile("/| (?i:per|pro) | ?/ ?(?=(?i:[cm]m|in|ft|sq|cu|min)(?![\\p{L}_]))");

    private final String text;
    private final @Nullable UnitSystem system;
    private final Matcher factor;
    private int at;
    private boolean folded;

    /** @param system settles a word such as Zoll; null if none does */
    public UnitReader(String text, int start, @Nullable UnitSystem system) {
        this.text = text;
        this.system = system;
        factor = FACTOR.matcher(text);
        at = start;
    }

    /** Gives the position just past what was read. */
    public int end() {
        return at;
    }

    /**
     * Gives the unit under its proper symbol, or null if none starts here.
     *
     * @throws QuantityException if it is ambiguous
     */
    public @Nullable Unit read() {
        Unit whole = mayBeIdiom() ? idiom() : null;
        if (whole == null) {
            whole = factor(at, true);
        }
        for (Unit longer = whole; longer != null; longer = extended(longer)) {
            whole = longer;
        }
        if (whole != null && whole.symbol().equals("s^-1")) {
            throw AmbiguousUnits.ambiguous("s^-1", "rev/s or rad/s");
        }
        return whole;
    }

    private boolean mayBeIdiom() {
        int end = at;
        while (end < text.length() && (Character.isLetter(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return Units.named(text.substring(at, end)) == null
                ? at < text.length()
                : end < text.length()
                        && ("-.^⁻".indexOf(text.charAt(end)) >= 0 || text.regionMatches(true, end, " sq", 0, 3));
    }

    private @Nullable Unit idiom() {
        for (Idiom idiom : Idioms.ALL) {
            Matcher matcher = idiom.pattern().matcher(text).region(at, text.length());
            if (matcher.lookingAt()) {
                at = matcher.end();
                return Units.parse(idiom.meaning());
            }
        }
        return null;
    }

    private @Nullable Unit extended(Unit whole) {
        if (at >= text.length()) {
            return null;
        }
        Matcher over = OVER.matcher(text).region(at, text.length());
        if (over.lookingAt()) {
            Unit next = factor(over.end(), folded);
            return next == null ? null : whole.per(next);
        }
        char sign = text.charAt(at);
        // In N/mm mm nobody can tell where the last belongs.
        Unit next = sign == '*' || sign == '·' || sign == ' ' && !whole.symbol().contains("/")
                ? factor(at + 1, folded)
                : null;
        return next == null ? null : whole.times(next);
    }

    /** @param anyCase whether a single letter may be in the other case; after 2 cm*H it is more likely a name */
    private @Nullable Unit factor(int start, boolean anyCase) {
        if (!factor.region(start, text.length()).lookingAt()) {
            return null;
        }
        String word = factor.group(3).replace(' ', '_');
        Unit unit = Units.named(word);
        if (unit == null && (anyCase || word.length() > 1)) {
            Unit settled = AmbiguousUnits.settle(word, system);
            unit = settled == null ? Units.inAnyCase(word) : settled;
            folded |= unit != null;
        }
        if (unit == null && !mayBeName(start)) {
            unit = prefixed(word);
        }
        if (unit == null) {
            return null;
        }
        at = factor.end();
        return unit.power(prefixPower() * power());
    }

    /** Prefixes make hundreds of short words, such as Rm and ds. In 10 kN/Rm that is a name, and not a ronnametre. */
    private boolean mayBeName(int start) {
        return start > at && text.substring(at, start).matches(" ?[*·/] ?");
    }

    private static @Nullable Unit prefixed(String word) {
        AmbiguousUnits.refuseMilliForMega(word);
        return Prefixes.named(word);
    }

    private int prefixPower() {
        String prefix = factor.group(1) == null ? factor.group(2) : factor.group(1);
        return prefix == null ? 1 : Character.toLowerCase(prefix.charAt(0)) == 'c' ? 3 : 2;
    }

    private int power() {
        String raised = factor.group(6);
        if (raised != null) {
            return (raised.length() == 2 ? -1 : 1) * (1 + "¹²³⁴".indexOf(raised.charAt(raised.length() - 1)));
        }
        String digits = factor.group(4) == null ? factor.group(5) : factor.group(4);
        return digits == null ? 1 : Integer.parseInt(digits);
    }
}
