package org.groundwork.intake.sheet;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, element by element. It follows no entity, and holds no more than a cell's worth. */
final class XmlPart {
    private static final int LONGEST_PIECE = 1 << 20;
    private static final int DEEPEST = 100;

    private final XMLStreamReader xml;
    private int sincePiece;

    XmlPart(Reader source) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", DEEPEST);
        xml = factory.createXMLStreamReader(new FilterReader(source) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                sincePiece += count;
                if (sincePiece > LONGEST_PIECE) {
                    throw new IOException("one element is too long");
                }
                return count;
            }
        });
    }

    /** Moves to the next element and gives its name; null at the end of the file. */
    @Nullable
    String next() throws XMLStreamException {
        return nextWithin("");
    }

    /** The same, but null also at the end of the element of this name. */
    @Nullable
    String nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            sincePiece = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
                break;
            }
        }
        return null;
    }

    /** Of this element, in any namespace; empty if it has none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The runs of a string up to the end of {@code parent}, without the phonetic guide that may follow them. */
    String runs(String parent) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (String name = nextWithin(parent); name != null; name = nextWithin(parent)) {
            phonetic = phonetic || name.equals("rPh");
            if (name.equals("t") && !phonetic) {
                text.append(text());
            }
            if (text.length() > LONGEST_PIECE) {
                throw new XMLStreamException("one string is too long");
            }
        }
        return text.toString();
    }
}
