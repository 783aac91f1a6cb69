package org.lambdaplan.formats.internal.text;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** A file taken apart into trees or tables, before anything is known of networks or demand. */
public record Document(Format format, List<Tree> trees, List<Table> tables) {
    private static final Pattern JSON =
            Pattern.compile("\\s*+(?://[^\\n]*+\\s*+|/\\*(?s:.*?)\\*/\\s*+)*+(?:\\{|\\[\\s*+[{\\]])");
    private static final Pattern XML = Pattern.compile("\\s*+<[?!a-zA-Z]");
    private static final Pattern SNDLIB =
            Pattern.compile("(?im)^\\?SNDlib|^[ \\t]*+(?:NODES|LINKS|DEMANDS)[ \\t]*+\\([ \\t]*+$");
    private static final Pattern GML = Pattern.compile("(?im)(?:^[ \\t]*+|\" )graph\\s*+\\[");
    private static final int ZIP = 0x504B0304;
    private static final int OLD_OFFICE = 0xD0CF11E0;
    private static final int GZIP = 0x1F8B;
    private static final int PDF = 0x25504446;
    private static final int PNG = 0x89504E47;

    public static Document parse(Reading reading, byte[] content, Collection<String> expectedNames) {
        Reading.requireSize(reading.file(), content.length, Reading.MAX_BYTES);
        int signature = content.length < 4 ? 0 : ByteBuffer.wrap(content).getInt();
        if (signature == ZIP) {
            return new Document(Format.WORKBOOK, List.of(), WorkbookTables.parse(reading, content));
        }
        if (signature == OLD_OFFICE) {
            throw reading.file()
                    .error("this is an .xls workbook, or one with a password: save it as plain .xlsx or CSV");
        }
        if (signature >>> 16 == GZIP) {
            throw reading.file().error("this file is compressed: unpack it first");
        }
        if (signature == PDF || signature == PNG) {
            throw reading.file().error("this is a PDF or a picture, not a data file");
        }
        return parse(reading, Decoder.decode(reading, content, expectedNames));
    }

    private static Document parse(Reading reading, String text) {
        if (text.isBlank()) {
            throw reading.file().error("the file is empty");
        }
        if (JSON.matcher(text).lookingAt()) {
            List<Tree> values = JsonTrees.parse(reading, text);
            return new Document(Format.ofJson(values.get(0)), values, List.of());
        }
        if (XML.matcher(text).lookingAt()) {
            Tree root = XmlTrees.parse(reading, text);
            return new Document(Format.ofXml(root), List.of(root), List.of());
        }
        if (SNDLIB.matcher(text).find()) {
            return new Document(Format.SNDLIB_NATIVE, List.of(SndlibTrees.parse(reading, text)), List.of());
        }
        if (GML.matcher(text).find()) {
            return new Document(Format.GML, List.of(GmlTrees.parse(reading, text)), List.of());
        }
        return new Document(Format.CSV, List.of(), List.of(CsvTables.parse(reading, text)));
    }

    public Tree root() {
        if (trees.size() > 1) {
            throw trees.get(1).place().error("more follows the end of the JSON document");
        }
        return trees.get(0);
    }
}
