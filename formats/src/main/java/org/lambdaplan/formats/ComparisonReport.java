package org.lambdaplan.formats;

import java.util.List;
import java.util.Map;
import org.lambdaplan.formats.internal.export.AlternativeRows;
import org.lambdaplan.formats.internal.export.AlternativeSheets;
import org.lambdaplan.formats.internal.export.HtmlAlternatives;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.compare.Alternative;
import org.lambdaplan.model.compare.AlternativeComparison;

/**
 * A base and its alternatives, to download.
 *
 * @param title the heading
 * @param alternatives the base first
 * @param comparison of those
 */
public record ComparisonReport(String title, List<Alternative> alternatives, AlternativeComparison comparison)
        implements StudyReport {
    /** What must stand beside the verdicts. */
    public static final String VERDICTS =
            "A difference in cost is established only where it is larger than the two plans' proven gaps together.";

    /** Copies the list. */
    public ComparisonReport {
        alternatives = List.copyOf(alternatives);
    }

    /**
     * Compares the alternatives.
     *
     * @param title the heading
     * @param alternatives the base first
     * @throws BadInputException as {@link AlternativeComparison#of} does
     */
    public ComparisonReport(String title, List<Alternative> alternatives) {
        this(title, alternatives, AlternativeComparison.of(alternatives));
    }

    /**
     * Puts one scenario's figures into words.
     *
     * @param scenario one of the comparison's
     * @return for each figure that any alternative has, its name and then a cell for each
     */
    public List<List<String>> rows(AlternativeComparison.ComparedScenario scenario) {
        return AlternativeRows.of(scenario);
    }

    @Override
    public byte[] write(Export format) {
        return StudyFiles.write(
                format,
                title,
                comparison,
                () -> AlternativeSheets.of(comparison),
                () -> HtmlAlternatives.write(title, alternatives, comparison, VERDICTS));
    }

    @Override
    public Map<String, byte[]> otherTables() {
        return StudyFiles.otherTables(AlternativeSheets.of(comparison));
    }
}
