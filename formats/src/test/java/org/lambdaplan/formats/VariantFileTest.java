package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.variant.Variant;

class VariantFileTest {
    @Test
    void whatIsWrittenReadsBackTheSame() {
        Variant variant = read("""
                {"name": "n", "title": "Nörd", "revision": 3, "misfits": [], "changes": [
                  {"kind": "set-link", "id": 7, "set": {"cost": 2.0, "max": null, "modules": [{"id": "p", "size": 4, "cost": 1e-7, "max": null}]}},
                  {"kind": "SET-SETTINGS", "set": {"duplex": true, "seed": 9223372036854775807, "classes": {"gold": {"protection": "dedicated"}}}}]}""");

        assertThat(variant.name()).isEqualTo("Nörd");
        assertThat(variant.changes().get(0).unset()).containsExactly("max");
        assertThat(VariantFile.write(variant))
                .contains("\"version\": 1", "\"duplex\":true,\"seed\":9223372036854775807");
        assertThat(read(VariantFile.write(variant))).isEqualTo(variant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"kind": "move-link"}                                          | unknown kind of change 'move-link'
            {"id": "L"}                                                    | 'kind' is missing
            {"kind": "remove-link"}                                        | its 'id' is missing
            {"kind": "set-link", "id": "L", "cost": 2}                     | new values go inside 'set'
            {"kind": "set-link", "id": "L", "set": {"cots": 2}}            | nearest match: 'cost'
            {"kind": "set-link", "id": "L", "set": {"cost": -1}}           | must be from 0
            {"kind": "set-link", "id": "L", "set": {"cost": "1,5"}}        | must be a number
            {"kind": "set-link", "id": "L", "set": {"max": 1.5}}           | must be a whole number
            {"kind": "set-link", "id": "L", "set": {"max": 1}, "unset": ["max"]} | both set and unset
            {"kind": "add-link", "id": "L", "set": {"a": "X"}}             | 'b' is missing
            {"kind": "set-node", "id": "X", "set": {"modules": [{"id": "r"}]}} | modules: 'size' is missing
            {"kind": "add-group", "id": "g", "set": {"links": [null]}}     | is null
            {"kind": "set-sites", "set": {"alpha": 1}}                     | unknown field 'alpha'
            {"kind": "set-settings", "set": {"gap": 5}}                    | gap is 5
            {"kind": "set-settings", "unset": ["alhpa"]}                   | nearest match: 'alpha'
            {"kind": "scale-demand", "set": {"factor": NaN}}               | NaN
            """)
    void aWrongChangeIsRefusedWithItsLine(String change, String cause) {
        assertThatThrownBy(() -> read("{\"changes\": [\n" + change + "]}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("v.json, line 2: ", cause);
    }

    @Test
    void otherFilesAreRefused() {
        assertThatThrownBy(() -> read("{\"version\": 2, \"changes\": []}")).hasMessageContaining("upgrade lambdaplan");
        assertThatThrownBy(() -> read("{\"nodes\": []}")).hasMessageContaining("not a variant");
    }

    private static Variant read(String json) {
        return VariantFile.read("v.json", json.getBytes(UTF_8), PlanSettings.TABLE);
    }
}
