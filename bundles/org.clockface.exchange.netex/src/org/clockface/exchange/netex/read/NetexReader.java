package org.clockface.exchange.netex.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.exchange.table.TextSource;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.Names;
import org.eclipse.core.runtime.SubMonitor;

/** Streams through a file, and hands over the wanted elements one by one. It reads no DTD and opens nothing else. */
final class NetexReader {
    private static final int MAX_NESTING = 100;
    private static final int MAX_TEXT = 4000;
    private static final int MAX_NODES = 1_000_000;

    /** Large, and of no use here. */
    private static final Set<String> IGNORED = Set.of(
            "keyList",
            "projections",
            "noticeAssignments",
            "AccessibilityAssessment",
            "entrances",
            "pathLinks",
            "navigationPaths",
            "Polygon");

    /** Takes the wanted elements. */
    @FunctionalInterface
    interface Handler {
        void accept(Node node) throws InputException;
    }

    private final XMLStreamReader xml;
    private int nodes;

    private NetexReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    static void read(TextSource file, Set<String> wanted, Handler handler, SubMonitor progress)
            throws IOException, InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_NESTING);
        try (Reader text = open(file)) {
            NetexReader reader = new NetexReader(factory.createXMLStreamReader(text));
            while (reader.xml.hasNext()) {
                int event = reader.xml.next();
                Texts.require(event != XMLStreamConstants.DTD, Messages.HasDtdWhichNeTExMay, file.name());
                if (event == XMLStreamConstants.START_ELEMENT && wanted.contains(reader.xml.getLocalName())) {
                    progress.checkCanceled();
                    reader.nodes = 0;
                    handler.accept(reader.node());
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    e.getLocation() == null
                            ? Texts.format(
                                    Messages.IsNotValidXml,
                                    file.name(),
                                    String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""))
                            : Texts.format(
                                    Messages.IsNotValidXmlAtLine,
                                    file.name(),
                                    e.getLocation().getLineNumber(),
                                    String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")),
                    e);
        }
    }

    /** In the encoding that it declares, unless that is Unicode: files that say so are often something else. */
    private static Reader open(TextSource file) throws IOException {
        Matcher declared =
                Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)").matcher(head(file));
        boolean isOwn = declared.find()
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                && Charset.isSupported(declared.group(1));
        return isOwn ? new InputStreamReader(file.opener().open(), declared.group(1)) : file.reader();
    }

    static String head(TextSource file) throws IOException {
        try (BufferedReader reader = file.head(1 << 15).latinReader()) {
            return reader.lines().collect(Collectors.joining(" "));
        }
    }

    /** Reads on to the end of the element. */
    private Node node() throws XMLStreamException {
        if (++nodes > MAX_NODES) {
            throw new XMLStreamException(Messages.ElementHoldsMoreThanLimit, xml.getLocation());
        }
        String name = xml.getLocalName();
        String id = attribute("id");
        String ref = attribute("ref");
        String order = attribute("order");
        StringBuilder text = new StringBuilder(0);
        List<Node> children = new ArrayList<>(0);
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && IGNORED.contains(xml.getLocalName())) {
                skip();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(node());
            } else if (event != XMLStreamConstants.COMMENT
                    && xml.hasText()
                    && children.isEmpty()
                    && (text.length() < MAX_TEXT || "ValidDayBits".equals(name) && text.length() < 10 * MAX_TEXT)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new Node(
                name,
                id,
                ref,
                order,
                children.isEmpty() ? text.toString().strip() : "",
                children.isEmpty() ? List.of() : children);
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private String attribute(String name) {
        return Names.composed(
                Objects.toString(xml.getAttributeValue(null, name), "").strip());
    }
}
