package org.lambdaplan.formats.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text tables separated by commas, semicolons, tabs or bars. */
final class CsvTables {
    private static final int SAMPLE_LINES = 200;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*+\\n");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    private CsvTables() {}

    static Table parse(Reading reading, String content) {
        Matcher stated = SEPARATOR_LINE.matcher(content);
        boolean isStated = stated.lookingAt() && !stated.group(1).equals("\"");
        String separator = isStated ? stated.group(1) : separator(content);
        String text = isStated ? content.substring(stated.end() - 1) : content;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Place place = reading.line(line);
                reading.count(place, record.size());
                if (record.size() > MOST_COLUMNS) {
                    throw place.error("the row has more than the limit of " + MOST_COLUMNS + " columns");
                }
                rows.add(new Row(
                        place,
                        record.stream().map(value -> Cell.typed(value, place)).toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw reading.line(line).error("a quote is never closed");
        }
        return new Table("", rows, separator.equals(","), false);
    }

    /** The mark that the most lines have outside quotes. A comma loses a tie, since names and numbers hold them. */
    private static String separator(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLE_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("x"))
                .map(line -> line.contains(";") || line.contains("\t") || line.contains("|")
                        ? DECIMAL_COMMA.matcher(line).replaceAll("")
                        : line)
                .map(line -> line.strip().replace(",\t", ",").replace(";\t", ";"))
                .toList();
        String best = ",";
        long most = 1;
        for (String mark : List.of(",", "|", ";", "\t")) {
            long count = lines.stream().filter(line -> line.contains(mark)).count();
            if (count >= most) {
                best = mark;
                most = count;
            }
        }
        return best;
    }
}
