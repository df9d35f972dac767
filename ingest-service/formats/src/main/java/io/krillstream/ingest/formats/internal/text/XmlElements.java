package io.krillstream.ingest.formats.internal.text;

import io.krillstream.ingest.formats.RefusedFileException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks through the elements of an XML file in bounded memory. It reads no document type, so it expands no entity. */
public final class XmlElements {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_NAMES = 5000;
    private static final int MAX_CONTENT = 1000;

    /**
     * An element, with the two attributes by which elements refer to each other.
     *
     * @param depth 0 for the root
     */
    public record Element(
            String name,
            String parent,
            int depth,
            long line,
            @Nullable String id,
            @Nullable String reference) {}

    /** Receives the start and the end of each element. */
    public interface Visitor {
        void start(Element element);

        /** Takes the start of the text after its last child, or of all its text if it has none. */
        void end(Element element, String content) throws IOException, RefusedFileException;
    }

    private XmlElements() {}

    public static void read(TextFile text, Findings findings, Visitor visitor)
            throws IOException, RefusedFileException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (BufferedReader lines = text.open()) {
            BoundedReader bounded = new BoundedReader(lines);
            walk(factory.createXMLStreamReader(bounded), bounded, findings, visitor);
        } catch (XMLStreamException e) {
            String why = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw findings.stop(
                    e.getLocation() == null
                            ? null
                            : (Long) (long) Math.max(1, e.getLocation().getLineNumber()),
                    "is not valid XML, or is cut short: " + Findings.shown(why));
        }
    }

    private static void walk(XMLStreamReader xml, BoundedReader bounded, Findings findings, Visitor visitor)
            throws XMLStreamException, IOException, RefusedFileException {
        Deque<Element> open = new ArrayDeque<>();
        // The parser keeps every name that it has met.
        Set<String> names = new HashSet<>();
        StringBuilder content = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            bounded.nextItem();
            long line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.START_ELEMENT) {
                names.add(xml.getLocalName());
                IntStream.range(0, xml.getAttributeCount())
                        .forEach(i -> names.add(xml.getAttributeName(i).toString()));
                open.push(new Element(
                        xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1),
                        open.isEmpty() ? "" : open.element().name(),
                        open.size(),
                        line,
                        xml.getAttributeValue(null, "ID"),
                        xml.getAttributeValue(null, "IDREF")));
                visitor.start(open.element());
                content.setLength(0);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                visitor.end(open.pop(), content.toString().strip());
                content.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(
                        xml.getTextCharacters(),
                        xml.getTextStart(),
                        Math.min(xml.getTextLength(), MAX_CONTENT - content.length()));
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                names.add(xml.getPITarget());
            }
            if (open.size() > MAX_DEPTH || names.size() > MAX_NAMES || event == XMLStreamConstants.DTD) {
                throw findings.stop(
                        line,
                        "is XML that is nested too deeply, has too many kinds of element, or has a document type");
            }
        }
    }
}
