package org.staybolt.units.expression;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.QuantityMessage;

/** A place in the text of an expression. */
final class Cursor {
    final String text;
    int at;

    /** Characters that look alike are made one, each for each, so that places still match the text as typed. */
    Cursor(String typed) {
        char[] characters = typed.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = switch (characters[i]) {
                case '\u200b', '\u2060', '\ufeff', '\t', '\n', '\r' -> ' ';
                case '−', '–', '‐', '‑' -> '-';
                case '×' -> '*';
                case '⋅', '∙' -> '·';
                case '⁄', '∕' -> '/';
                case 'º' -> '°';
                case '′', '’', '‘' -> '\'';
                case '″', '”', '“' -> '"';
                default -> Character.isSpaceChar(characters[i]) ? ' ' : characters[i];
            };
        }
        text = new String(characters);
    }

    /** Gives the next character after any spaces, which are passed, or a zero at the end. */
    char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return here();
    }

    char here() {
        return at < text.length() ? text.charAt(at) : 0;
    }

    boolean atEnd() {
        peek();
        return at >= text.length();
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        if (found) {
            at++;
        }
        return found;
    }

    /** Passes what the pattern matches right here. */
    @Nullable
    Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    QuantityException expected(String what) {
        String found = atEnd() ? "the end" : "'" + text.substring(at, Math.min(text.length(), at + 20)) + "'";
        return new QuantityException(QuantityMessage.SYNTAX.with(what, found));
    }

    /** Passes the word that starts right here; empty if none does. */
    String word() {
        int start = at;
        at = endOfWord(text, start);
        return text.substring(start, at);
    }

    /** A word is a letter or underscore, and then those, digits and accents. */
    static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int sign = text.codePointAt(end);
            if (!Character.isLetter(sign) && sign != '_' && (end == start || !followsInWord(sign))) {
                break;
            }
            end += Character.charCount(sign);
        }
        return end;
    }

    private static boolean followsInWord(int sign) {
        int type = Character.getType(sign);
        return sign >= '0' && sign <= '9'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
