package org.lambdaplan.formats.internal.network;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;

/** Reads availabilities, as shares or in percent. None has thousands, so a comma or a point is always the decimal mark. */
final class Uptimes {
    private static final Pattern FIGURE =
            Pattern.compile("(\\+?(?:\\d{1,20}(?:[.,]\\d{0,60})?|[.,]\\d{1,60})(?:[eE][+-]?\\d{1,2})?) ?(%?)");
    private static final Pattern IN_PERCENT = Pattern.compile("(?is).*(?:%|percent|pct).*");
    /** From here to 100, a bare number can only be meant as percent. */
    private static final double LEAST_BARE_PERCENT = 90;

    private final Reading reading;
    private final Blanks blanks;

    Uptimes(Reading reading, Blanks blanks) {
        this.reading = reading;
        this.blanks = blanks;
    }

    /** The first field of these names, each also with a word for percent after it. */
    Optional<Tree> field(Fields fields, String... names) {
        return blanks.take(
                fields,
                Stream.of(names)
                        .flatMap(name -> Stream.of(name, name + " percent", name + " pct"))
                        .toArray(String[]::new));
    }

    @Nullable
    Double take(Fields fields, String... names) {
        return field(fields, names)
                .map(field -> share(cell(field), field.name()))
                .orElse(null);
    }

    static Cell cell(Tree field) {
        return field.isValue() ? field.cell() : Cell.typed("a list or object", field.place());
    }

    /** Null for what is no availability. Other tools keep all sorts under this name, so nothing here refuses a file. */
    @Nullable
    Double share(Cell cell, String heading) {
        if (!NumberStyle.isNumber(Cell.typed(cell.text().replaceAll("[%％]", ""), cell.place()))) {
            reading.warn("availabilities that are no number were not used", cell.toString());
            return null;
        }
        Matcher figure = FIGURE.matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFKC));
        if (figure.matches()) {
            BigDecimal value = new BigDecimal(figure.group(1).replace(',', '.'));
            boolean marked = !figure.group(2).isEmpty();
            // A spreadsheet stores 99.9% as 0.999, also under a heading that says percent.
            if (!marked && value.doubleValue() <= 1) {
                return value.doubleValue();
            }
            boolean stated = marked || IN_PERCENT.matcher(heading).matches();
            if (value.doubleValue() <= 100 && (stated || value.doubleValue() >= LEAST_BARE_PERCENT)) {
                if (!stated) {
                    reading.warn("availabilities from 90 to 100 were read as percent", cell.toString());
                }
                return value.movePointLeft(2).doubleValue();
            }
        }
        reading.warn(
                "numbers that are no availability (from 0 to 1 like 0.999, or in percent like 99.9%) were not used",
                cell.toString());
        return null;
    }
}
