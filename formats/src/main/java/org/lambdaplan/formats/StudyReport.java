package org.lambdaplan.formats;

import java.util.List;
import java.util.Map;
import org.lambdaplan.model.BadInputException;

/** A report on more than one set of plans. */
public sealed interface StudyReport permits ComparisonReport, GrowthReport {
    /** The formats that it can be written as. */
    List<Export> FORMATS = List.of(Export.JSON, Export.CSV, Export.XLSX, Export.HTML);

    /**
     * Writes the report.
     *
     * @param format CSV gives the main table alone
     * @return the file's bytes
     * @throws BadInputException for a format that is not one of {@link #FORMATS}
     */
    byte[] write(Export format);

    /** {@return the workbook's other sheets as CSV files, by their names in lower case} */
    Map<String, byte[]> otherTables();
}
