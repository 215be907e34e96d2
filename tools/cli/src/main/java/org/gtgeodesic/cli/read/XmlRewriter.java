package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams XML into a copy, and lets a subclass put what GDAL would misread into a form that it reads rightly.
 * Namespaces are not resolved, as files often leave a prefix undeclared.
 */
abstract class XmlRewriter {
    /** Newer JDKs count each escaped ampersand against a limit that ordinary files exceed. */
    private static final Map<String, String> ENTITY_LIMITS =
            Map.of("jdk.xml.totalEntitySizeLimit", "50000000", "jdk.xml.maxGeneralEntitySizeLimit", "50000000");

    private final List<String> open = new ArrayList<>();
    private Writer out = Writer.nullWriter();

    /** Returns the copy, which is in UTF-8. */
    final Path rewrite(InputFile input, Path xml, String copyName) throws IOException {
        Path copy = input.scratch().file(copyName);
        try (Writer writer = Files.newBufferedWriter(copy)) {
            out = writer;
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
            parser().parse(xml.toFile(), new Events());
        } catch (SAXException e) {
            throw input.refusal("its XML is damaged: " + e.getMessage());
        }
        return copy;
    }

    private static SAXParser parser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            for (Map.Entry<String, String> limit : ENTITY_LIMITS.entrySet()) {
                parser.setProperty(limit.getKey(), limit.getValue());
            }
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Writes a start tag. */
    void start(String tag, Attributes attributes) {
        write("<" + tag);
        for (int i = 0; i < attributes.getLength(); i++) {
            String value = escaped(attributes.getValue(i)).replace("\"", "&quot;");
            write(" " + attributes.getQName(i) + "=\"" + value.replace("\n", "&#10;") + '"');
        }
        write(">");
    }

    /** Writes a piece of an element's text. */
    void text(String piece) {
        write(escaped(piece));
    }

    /** Writes an end tag. */
    void end(String tag) {
        write("</" + tag + ">");
    }

    /** Returns the name, without its prefix, of the current element (0) or of one so many levels above it. */
    final String element(int levelsUp) {
        return levelsUp < open.size() ? open.get(open.size() - 1 - levelsUp) : "";
    }

    /** Returns a copy in which an attribute has this value. */
    static Attributes with(Attributes attributes, String name, String value) {
        AttributesImpl copy = new AttributesImpl(attributes);
        if (copy.getIndex(name) >= 0) {
            copy.removeAttribute(copy.getIndex(name));
        }
        copy.addAttribute("", name, name, "CDATA", value);
        return copy;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    final void write(String markup) {
        try {
            out.write(markup);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Events extends DefaultHandler {
        @Override
        public void startElement(String uri, String localName, String tag, Attributes attributes) throws SAXException {
            if (open.size() >= Limits.NESTING) {
                throw new SAXException("its elements are nested more than " + Limits.NESTING + " deep");
            }
            open.add(tag.substring(tag.indexOf(':') + 1));
            start(tag, attributes);
        }

        @Override
        public void characters(char[] characters, int from, int length) {
            text(new String(characters, from, length));
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            end(tag);
            open.remove(open.size() - 1);
        }
    }
}
