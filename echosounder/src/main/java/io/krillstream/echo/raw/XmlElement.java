package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an EK80's XML, which keeps all its values in attributes. */
record XmlElement(String name, Map<String, String> attributes) {

    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_ELEMENTS = 50_000;

    /** The elements of a datagram in the order that they open, the root first. */
    static List<XmlElement> allIn(Datagrams datagram) throws IOException, DamageException {
        DamageException.unless(datagram.bodyBytes() <= MAX_BYTES, "its XML is longer than any sounder's");
        String text = datagram.text(datagram.body(datagram.bodyBytes()), datagram.bodyBytes());
        DamageException.unless(!text.contains("<!DOCTYPE"), "its XML has a document type");
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        List<XmlElement> elements = new ArrayList<>();
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8.name());
            while (xml.hasNext() && elements.size() < MAX_ELEMENTS) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new HashMap<>();
                    IntStream.range(0, xml.getAttributeCount())
                            .forEach(i -> attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
                    elements.add(new XmlElement(xml.getLocalName(), attributes));
                }
            }
        } catch (XMLStreamException malformed) {
            throw new DamageException("its XML is malformed");
        }
        return elements;
    }

    String text(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    /** NaN where there is none, which fails every later check. */
    double number(String attribute) {
        return parsed(text(attribute));
    }

    double number(String attribute, double absent) {
        return text(attribute).isEmpty() ? absent : number(attribute);
    }

    /** A list, with semicolons between its numbers. */
    double[] numbers(String attribute) {
        return Arrays.stream(text(attribute).split(";", -1))
                .mapToDouble(XmlElement::parsed)
                .toArray();
    }

    boolean isFm() {
        return number("PulseForm", 0) != 0;
    }

    /** Old files have the second name. */
    String nameOfPulse() {
        return attributes.containsKey("PulseDuration") ? "PulseDuration" : "PulseLength";
    }

    private static double parsed(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException none) {
            return Double.NaN;
        }
    }
}
