package org.lambdaplan.formats.internal.export;

import org.lambdaplan.model.Numbers;

/** HTML and SVG text. Every value that is filled in is escaped, so users' names stay text. */
public final class Markup {
    private final StringBuilder text = new StringBuilder();

    /** Appends {@code template} with each {@code {}} replaced by the next value. Fractions get one decimal. */
    public Markup add(String template, Object... values) {
        int start = 0;
        for (Object value : values) {
            int slot = template.indexOf("{}", start);
            text.append(template, start, slot).append(escaped(value));
            start = slot + 2;
        }
        text.append(template, start, template.length());
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String escaped(Object value) {
        if (value instanceof Double fraction) {
            return Numbers.plain(Math.round(10 * fraction) / 10.0);
        }
        return String.valueOf(value)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
