package org.unseen.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.io.InputStreamReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of untrusted XML by their local names, so that namespaces do not matter. A document type is
 * refused, and so no entity is ever declared, fetched or expanded.
 */
public final class XmlCursor {
    private final XMLStreamReader reader;
    private final String what;
    private int depth;

    private XmlCursor(InputStream in, @Nullable String encoding, String what) {
        this.what = what;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // So that every fault shows when the cursor moves, and none later.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            this.reader = encoding == null
                    ? factory.createXMLStreamReader(in)
                    : factory.createXMLStreamReader(new InputStreamReader(in, UTF_8));
        } catch (XMLStreamException e) {
            throw Refusal.damaged(what, e);
        }
    }

    /** A cursor before the root of XML that is part of {@code what}, such as "the workbook". */
    public static XmlCursor of(InputStream in, String what) {
        return new XmlCursor(in, null, what);
    }

    /** The same, whatever encoding the XML declares. */
    public static XmlCursor ofUtf8(InputStream in, String what) {
        return new XmlCursor(in, UTF_8.name(), what);
    }

    /** How many elements are open. */
    public int depth() {
        return depth;
    }

    /** Moves to the start of the next element, if there is one. */
    public boolean nextElement() {
        return nextElementWithin(0);
    }

    /** Moves to the start of the next element inside the one that was open at a depth, or else past its end. */
    public boolean nextElementWithin(int outer) {
        while (depth >= outer) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    public boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    public String attribute(String name, String otherwise) {
        for (int index = 0, count = reader.getAttributeCount(); index < count; index++) {
            if (reader.getAttributeLocalName(index).equals(name)) {
                return reader.getAttributeValue(index);
            }
        }
        return otherwise;
    }

    /** Whether an attribute is there, and true. */
    public boolean flag(String name) {
        String value = attribute(name, "");
        return value.equals("1") || value.equals("true");
    }

    /** The text of the element that has just started. Moves past its end. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; depth >= outer; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                Limits.checkCell(text.length() + reader.getTextLength());
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return text.toString();
    }

    private int advance() {
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException | RuntimeException e) {
            throw Refusal.damaged(what, e);
        }
        if (event == XMLStreamConstants.DTD) {
            throw new Refusal(
                    what + " declares an XML document type, which is not read because it could open other files."
                            + " Remove its DOCTYPE, or export it again.");
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > Limits.NESTING) {
            throw new Refusal(what + " nests deeper than " + Limits.NESTING + " levels. Export it again.");
        }
        return event;
    }
}
