package org.lambdaplan.formats;

import java.util.Map;
import org.lambdaplan.formats.internal.export.GrowthSheets;
import org.lambdaplan.formats.internal.export.HtmlGrowth;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.network.Network;

/**
 * A growth study, to download.
 *
 * @param title the heading
 * @param network the one that the study started from
 * @param study with or without its routes
 */
public record GrowthReport(String title, Network network, GrowthStudy study) implements StudyReport {
    @Override
    public byte[] write(Export format) {
        return StudyFiles.write(
                format, title, study, () -> GrowthSheets.of(study), () -> HtmlGrowth.write(title, network, study));
    }

    @Override
    public Map<String, byte[]> otherTables() {
        return StudyFiles.otherTables(GrowthSheets.of(study));
    }
}
