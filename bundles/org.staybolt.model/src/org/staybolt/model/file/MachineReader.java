package org.staybolt.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the text of one file. */
final class MachineReader extends DefaultHandler {
    private static final int DEEPEST = 100;
    private static final Pattern ROOT_END = Pattern.compile("</[^<>]*Machine\\s*>");
    private static final Pattern VERSION = Pattern.compile("urn:staybolt:machine:(\\d+)");

    /** An element that has begun. It has no model object if it is passed over. */
    private record Open(@Nullable EObject element, ElementLayout layout) {}

    private final String text;
    private final TagScanner tags;
    private final ElementBinder binder;
    private final Machine machine = ModelFactory.eINSTANCE.createMachine();
    private Map<EObject, ElementLayout> layouts = Map.of();
    private final Deque<Open> open = new ArrayDeque<>();
    private Map<String, String> declared = new LinkedHashMap<>();
    private @Nullable Locator locator;

    MachineReader(String text, Types types) {
        this.text = text;
        tags = new TagScanner(text);
        binder = new ElementBinder(types);
    }

    MachineFile read(Encoding encoding) throws UnreadableFile {
        if (text.isBlank()) {
            throw new UnreadableFile(FileMessage.FILE_EMPTY.with(), 1, "");
        }
        layouts = new IdentityHashMap<>(SizeLimits.require(text));
        try {
            parser().parse(new InputSource(new StringReader(text)), this);
        } catch (SAXParseException e) {
            throw new UnreadableFile(explain(e), Math.max(e.getLineNumber(), 1), openPath());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw e.getCause() instanceof UnreadableFile refusal
                    ? refusal
                    : new UnreadableFile(FileMessage.XML_UNREADABLE.with(String.valueOf(e.getMessage())));
        }
        return new MachineFile(machine, layouts, tags.remainder(), encoding, text.contains("\r\n") ? "\r\n" : "\n");
    }

    private static SAXParser parser() throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        return parser;
    }

    /** The parser gives no code for a fault, so the usual ones are told from the text. */
    private Message explain(SAXParseException fault) {
        boolean beforeRoot = layouts.isEmpty();
        if (beforeRoot && text.toUpperCase(Locale.ROOT).contains("<!DOCTYPE")) {
            return FileMessage.XML_DOCTYPE.with();
        }
        if (!text.stripLeading().startsWith("<")) {
            return FileMessage.NOT_XML.with();
        }
        boolean atTheEnd = fault.getLineNumber() >= text.stripTrailing().lines().count();
        if (atTheEnd
                && (beforeRoot || !open.isEmpty())
                && !ROOT_END.matcher(text).find()) {
            return FileMessage.XML_CUT_OFF.with();
        }
        return FileMessage.XML_MALFORMED.with(String.valueOf(fault.getMessage()));
    }

    private String openPath() {
        for (Open begun : open) {
            EObject element = begun.element();
            if (element != null) {
                return Tree.path(element);
            }
        }
        return "";
    }

    @Override
    @NonNullByDefault({})
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    @NonNullByDefault({})
    public void startPrefixMapping(String prefix, String namespace) {
        declared.put(prefix, namespace);
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String namespace, String tag, String written, Attributes attributes) throws SAXException {
        ElementLayout layout = tags.startTag();
        if (!declared.isEmpty()) {
            layout.declared = declared;
            declared = new LinkedHashMap<>();
        }
        if (open.size() >= DEEPEST) {
            throw new SAXException(new UnreadableFile(FileMessage.XML_TOO_DEEP.with(DEEPEST), layout.line, ""));
        }
        EObject element;
        if (open.isEmpty()) {
            requireMachine(namespace, tag, layout.line);
            binder.setAttributes(machine, attributes, layout);
            element = machine;
        } else {
            boolean ours = namespace.isEmpty() || namespace.equals(ModelPackage.eNS_URI);
            element = child(open.getFirst(), ours ? tag : "{" + namespace + "}" + tag, attributes, layout);
        }
        if (element != null) {
            tags.claimLead(layout);
            layouts.put(element, layout);
        }
        open.push(new Open(element, layout));
    }

    private @Nullable EObject child(Open around, String tag, Attributes attributes, ElementLayout layout) {
        EObject parent = around.element();
        if (parent == null || parent instanceof UnknownPart) {
            return null;
        }
        layout.parent = parent;
        layout.inherited = around.layout().namespaces();
        EObject child = binder.child(parent, around.layout(), tag, attributes, layout);
        if (child != null) {
            around.layout().children.add(child);
        }
        return child;
    }

    private static void requireMachine(String namespace, String tag, int line) throws SAXException {
        if (namespace.equals(ModelPackage.eNS_URI) && tag.equals("Machine")) {
            return;
        }
        Matcher version = VERSION.matcher(namespace);
        Message message = version.matches() && tag.equals("Machine")
                ? FileMessage.NEWER_FORMAT.with(version.group(1))
                : FileMessage.NOT_A_MACHINE.with(tag, ModelPackage.eNS_URI);
        throw new SAXException(new UnreadableFile(message, line, ""));
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String namespace, String tag, String written) {
        Open ended = open.pop();
        tags.endTag(ended.layout());
        if (ended.element() != null) {
            tags.claimRest(ended.layout());
        }
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] characters, int start, int length) {
        int blank = 0;
        while (blank < length && characters[start + blank] <= ' ') {
            blank++;
        }
        if (blank == length) {
            return;
        }
        Open around = open.getFirst();
        String stray = new String(characters, start, length).strip();
        Locator place = locator;
        if (!stray.isEmpty() && place != null && !(around.element() instanceof UnknownPart)) {
            long after = new String(characters, start, length)
                    .stripLeading()
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            around.layout()
                    .flaws
                    .add(new Flaw(
                            place.getLineNumber() - (int) after,
                            FileMessage.STRAY_TEXT.with(stray.substring(0, Math.min(stray.length(), 30)))));
        }
    }
}
