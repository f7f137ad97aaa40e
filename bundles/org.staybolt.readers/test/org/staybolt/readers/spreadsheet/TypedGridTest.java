package org.staybolt.readers.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A grid that is changed in the form keeps every other cell as it was. */
class TypedGridTest {
    @Test
    void pastedCellsCoverWhatStoodThere() {
        TypedGrid grid = new TypedGrid("1;2;3\n4;5;6");
        grid.paste(new TypedGrid("a\t\r\nb\tc\r\n"), 1, 1);
        assertEquals("1\ta\n4\tb\tc", grid.text());
    }

    @Test
    void textThatCannotBeSplitIsKeptLineByLine() {
        assertEquals("9,5\t\n9,1\t", new TypedGrid("9,5\n9,1").text());
    }

    @Property(seed = "7", tries = 100)
    void whatIsWrittenIsReadAgain(@ForAll long seed) throws SpreadsheetFault {
        Random random = new Random(seed);
        List<String> texts = List.of("9,5", "0.35", "a; 4", "down to 4.2", "\"thin\" here", "3/8\"", "1,2,3", "x");
        TypedGrid grid = new TypedGrid("");
        Map<String, String> expected = new HashMap<>();
        for (int i = random.nextInt(1, 8); i > 0; i--) {
            int row = random.nextInt(1, 5);
            int column = random.nextInt(3);
            String text = texts.get(random.nextInt(texts.size()));
            grid.set(row, column, text);
            expected.put("ABC".charAt(column) + "" + row, text);
        }
        assertEquals(
                expected,
                Grids.ofText(grid.text()).stream()
                        .flatMap(List::stream)
                        .collect(Collectors.toMap(Grids.Cell::address, Grids.Cell::text)));
    }

    @Test
    void rangesAreReadAsSpreadsheetsWriteThem() {
        assertEquals(
                List.of(new CellRange(2, 1, 6, 27), new CellRange(9, 2, 9, 2)), CellRange.parse(" $ab$6 : b2; C9"));
        assertEquals(List.of(), CellRange.parse("B2:H6, B0"));
    }
}
