package org.lambdaplan.formats.internal.text;

import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code 1,200} and {@code 1.200} mean in one file. All other numbers read the same in every style. */
public enum NumberStyle {
    /** Formats that prescribe a decimal point, where a comma is still in doubt. */
    POINT,
    SHOWN_POINT,
    SHOWN_COMMA,
    OPEN;

    private static final int LONGEST = 100;
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?(?:(?:[1-9]\\d{0,2}(?:[, '’]\\d{3})+|\\d+)(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(?:[1-9]\\d{0,2}(?:[. '’]\\d{3})+|\\d+)(?:,\\d+)?(?:[eE][+-]?\\d+)?");

    /** By the user's option, or else by those of {@code numbers} that can be read in one way only. */
    public static NumberStyle of(Reading reading, Table table, Stream<Cell> numbers) {
        Optional<String> stated = reading.option("decimal");
        if (stated.isPresent()) {
            return stated.get().equals("comma") ? SHOWN_COMMA : SHOWN_POINT;
        }
        Set<NumberStyle> shown = numbers.filter(cell -> !cell.exact())
                .map(NumberStyle::plain)
                .filter(text -> WITH_POINT.matcher(text).matches()
                        != WITH_COMMA.matcher(text).matches())
                .map(text -> WITH_POINT.matcher(text).matches() ? SHOWN_POINT : SHOWN_COMMA)
                .collect(Collectors.toSet());
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        return shown.isEmpty() && table.commaSeparated() ? POINT : OPEN;
    }

    public static boolean isNumber(Cell cell) {
        String text = plain(cell);
        return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
    }

    /** A finite number, or an error about {@code what}. */
    public double number(Cell cell, String what) {
        if (!isNumber(cell)) {
            throw cell.error(what + (cell.isEmpty() ? " is missing" : " is " + cell + ", which is not a number"));
        }
        String text = plain(cell);
        boolean doubtful = !cell.exact() && DOUBTFUL.matcher(text).matches();
        boolean decimalComma = doubtful
                ? hasDecimalComma(cell, what)
                : !WITH_POINT.matcher(text).matches();
        String digits = decimalComma ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
        double value =
                Double.parseDouble(digits.replace(" ", "").replace("'", "").replace("’", ""));
        if (Double.isInfinite(value)) {
            throw cell.error(what + " is " + cell + ", which is too large");
        }
        return value;
    }

    public int whole(Cell cell, String what) {
        double value = number(cell, what);
        if (value != (int) value) {
            throw cell.error(what + " is " + cell + ", which is "
                    + (value == Math.rint(value) ? "too large" : "not a whole number"));
        }
        return (int) value;
    }

    private boolean hasDecimalComma(Cell cell, String what) {
        if (this == OPEN || (this == POINT && cell.text().contains(","))) {
            throw cell.error(what + " is " + cell
                    + ", where the mark may set off thousands or decimals: write it without a thousands mark, or name the decimal mark of a table with --decimal point or "
                    + Reading.hint("decimal", "comma"));
        }
        return this == SHOWN_COMMA;
    }

    /** With ASCII digits and minus signs; empty where it is too long to be a number. */
    private static String plain(Cell cell) {
        return cell.text().length() > LONGEST
                ? ""
                : Normalizer.normalize(cell.text(), Normalizer.Form.NFKC).replace('−', '-');
    }
}
