package org.staybolt.readers.spreadsheet;

import org.apache.logging.log4j.LogManager;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.eclipse.jdt.annotation.Nullable;

/** Holds what the users of Apache POI share. */
public final class Poi {
    private Poi() {}

    /**
     * This must be called before POI is first used. Without a logging provider, Log4j would complain and then print POI's errors, which we
     * report ourselves. A program that has a provider keeps its log. Log4j is started here, by one thread, since its activator never
     * releases its lock without a provider, and a second thread that started it at the same time would wait for ever.
     */
    public static synchronized void silenceLog() {
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        LogManager.getFactory();
    }

    static void merge(Worksheet page, CellRangeAddress range) {
        page.merge(
                range.getFirstRow() + 1,
                range.getFirstColumn(),
                range.getLastRow() - range.getFirstRow() + 1,
                range.getLastColumn() - range.getFirstColumn() + 1);
    }

    /** Of the formats that a file need not spell out, only per cent and the dates change what a number means. */
    static String format(int id, @Nullable String code) {
        if (code != null && !code.equals(BuiltinFormats.getBuiltinFormat(id))) {
            return code;
        }
        if (id == 9 || id == 10) {
            return "0%";
        }
        return Integer.toString(id).matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? "d" : "";
    }
}
