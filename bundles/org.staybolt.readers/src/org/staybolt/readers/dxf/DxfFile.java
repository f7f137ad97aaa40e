package org.staybolt.readers.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.readers.text.PlainText;

/** Holds the header, tables, blocks and entities of a DXF file. */
final class DxfFile {
    static final int MOST_ENTITIES = 20_000;
    static final int MOST_PAIRS = 1_000_000;
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final Pattern BROKEN =
            Pattern.compile("(?i)(cent(er|re)|dash|hidden|phantom|dot|divide|border|acad_iso).*");

    /** Holds a group of entities that others insert. */
    record Block(Entity head, List<Entity> entities) {}

    final List<Entity> entities = new ArrayList<>();
    /** Holds the value of $INSUNITS, which is zero if the drawing has no unit. */
    int units;
    /** Is true if some block is shown only within a boundary. */
    boolean clips;

    private final Map<String, Entity> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> brokenTypes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Supplier<GroupPair> pairs;
    private Charset codePage = Charset.forName("windows-1252");
    private int count;

    /** @throws ImpossibleInput if it is no whole DXF file */
    DxfFile(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (text.startsWith("AC10")) {
            throw new ImpossibleInput("this is a DWG drawing; save it as a DXF");
        }
        pairs = text.startsWith(BinaryPairs.SENTINEL) ? new BinaryPairs(bytes) : new TextPairs(text);
        for (GroupPair pair = next(); !pair.is(0, "EOF"); pair = next()) {
            if (pair.is(9, "$INSUNITS")) {
                units = (int) next().number();
            } else if (pair.is(9, "$DWGCODEPAGE")) {
                follow(next().value());
            } else if (pair.is(0, "SECTION")) {
                section(next().value());
            }
            clips |= pair.is(0, "SPATIAL_FILTER");
        }
    }

    private GroupPair next() {
        if (++count > MOST_PAIRS) {
            throw new ImpossibleInput("a drawing may have at most " + MOST_PAIRS + " values");
        }
        return pairs.get();
    }

    private void follow(String name) {
        String number = name.replaceAll("\\D", "");
        Stream.of("windows-", "x-windows-", "IBM")
                .map(prefix -> prefix + number)
                .filter(Charset::isSupported)
                .findFirst()
                .ifPresent(known -> codePage = Charset.forName(known));
    }

    private void section(String name) {
        if (name.equals("ENTITIES")) {
            entities.addAll(entries(MOST_ENTITIES - entities.size()));
        } else if (name.equals("TABLES")) {
            entries(MOST_PAIRS).forEach(this::addToTable);
        } else if (name.equals("BLOCKS")) {
            List<Entity> members = new ArrayList<>();
            for (Entity entity : entries(MOST_PAIRS)) {
                if (entity.type().equals("BLOCK")) {
                    members = new ArrayList<>();
                    blocks.put(name(entity, 2, ""), new Block(entity, members));
                } else if (!entity.type().equals("ENDBLK")) {
                    members.add(entity);
                }
            }
        }
    }

    private void addToTable(Entity entry) {
        if (entry.type().equals("LAYER")) {
            // Only these are kept, since they are looked up for each entity.
            layers.put(
                    name(entry, 2, ""),
                    new Entity(
                            entry.head(),
                            IntStream.of(2, 6, 62, 70)
                                    .boxed()
                                    .flatMap(code -> entry.all(code).limit(1))
                                    .toList()));
        } else if (entry.type().equals("LTYPE")
                && entry.all(49).anyMatch(dash -> dash.value().startsWith("-"))) {
            brokenTypes.add(entry.text(2, ""));
        }
    }

    private List<Entity> entries(int most) {
        List<Entity> entries = new ArrayList<>();
        List<GroupPair> own = new ArrayList<>();
        for (GroupPair pair = next(); !pair.is(0, "ENDSEC"); pair = next()) {
            if (pair.code() != 0) {
                own.add(pair);
            } else if (entries.size() < most) {
                own = new ArrayList<>();
                entries.add(new Entity(pair, own));
            } else {
                throw tooMany();
            }
        }
        return entries;
    }

    static ImpossibleInput tooMany() {
        return new ImpossibleInput(
                "a drawing may have at most " + MOST_ENTITIES + " entities, with those of each block that it inserts");
    }

    /** Reads a name as UTF-8 if it is that, as from release 2007 on, and else in the drawing's code page. */
    String name(Entity entity, int code, String standard) {
        String name = PlainText.utf8Or(codePage, entity.text(code, standard).getBytes(StandardCharsets.ISO_8859_1));
        return ESCAPE.matcher(name)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    Optional<Block> block(String name) {
        return Optional.ofNullable(blocks.get(name));
    }

    private Optional<Entity> layer(String name) {
        return Optional.ofNullable(layers.get(name));
    }

    boolean hasLayer(String name) {
        return layers.containsKey(name);
    }

    boolean isFrozen(String layer) {
        return layer(layer).filter(entry -> entry.hasFlag(1)).isPresent();
    }

    /** A layer that is switched off has a negative colour. */
    boolean isHidden(String layer) {
        return isFrozen(layer)
                || layer(layer).filter(entry -> entry.number(62, 0) < 0).isPresent();
    }

    String lineTypeOf(String layer) {
        return layer(layer).map(entry -> entry.text(6, "")).orElse("");
    }

    /** Tells whether lines of this type are dashed or dotted. */
    boolean isBroken(String lineType) {
        return brokenTypes.contains(lineType) || BROKEN.matcher(lineType).matches();
    }
}
