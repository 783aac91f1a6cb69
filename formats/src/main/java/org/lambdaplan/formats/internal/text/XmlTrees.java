package org.lambdaplan.formats.internal.text;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** XML by local names. Document types are skipped, so no entity is ever defined or fetched. */
final class XmlTrees {
    private XmlTrees() {}

    static Tree parse(Reading reading, String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String document = text.stripLeading();
        int linesBefore = (int) text.chars()
                .limit(text.length() - document.length())
                .filter(letter -> letter == '\n')
                .count();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(document));
            Tree root = null;
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    root = element(reading, reader, linesBefore, 1);
                }
            }
            return Objects.requireNonNull(root);
        } catch (XMLStreamException malformed) {
            int line = malformed.getLocation() == null
                    ? 0
                    : linesBefore + malformed.getLocation().getLineNumber();
            throw reading.line(line)
                    .error("not valid XML: "
                            + Texts.clean(String.valueOf(malformed.getMessage()))
                                    .replaceFirst("^.*Message: ", ""));
        } catch (MissingResourceException badDocumentType) {
            // The JDK has no message text for some faults inside a document type.
            throw reading.file().error("not valid XML: its document type is malformed");
        }
    }

    private static Tree element(Reading reading, XMLStreamReader reader, int linesBefore, int depth)
            throws XMLStreamException {
        Place place = reading.line(linesBefore + reader.getLocation().getLineNumber());
        reading.count(place, 1 + reader.getAttributeCount());
        Reading.requireDepth(place, depth);
        String name = reader.getLocalName();
        List<Tree> children = new ArrayList<>();
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            children.add(Tree.leaf(reader.getAttributeLocalName(index), place, reader.getAttributeValue(index)));
        }
        StringBuilder text = new StringBuilder();
        boolean nested = false;
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(reading, reader, linesBefore, depth + 1));
                nested = true;
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new Tree(
                name,
                place,
                nested ? Tree.Kind.OBJECT : Tree.Kind.TEXT,
                text.toString().strip(),
                children);
    }
}
