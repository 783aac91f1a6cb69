package org.lambdaplan.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The dashboard's types are generated from a copy of the OpenAPI document, because it is built before the services. */
class OpenApiDocumentIT {
    private static JsonNode read(String file) throws IOException {
        return new ObjectMapper().readTree(new File(file));
    }

    @Test
    void theDashboardsCopyIsUpToDate() throws IOException {
        assertThat(read("../dashboard/openapi.json"))
                .withFailMessage("The API has changed. Run: cp app/target/openapi/openapi.json dashboard/openapi.json")
                .isEqualTo(read("target/openapi/openapi.json"));
    }

    @Test
    void schemasFollowTheJavaTypes() throws IOException {
        JsonNode schemas = read("target/openapi/openapi.json").at("/components/schemas");

        assertThat(schemas.at("/Scenario/enum")).map(JsonNode::asText).contains("1LS-reloc");
        assertThat(schemas.at("/Plan/required"))
                .map(JsonNode::asText)
                .contains("cost")
                .doesNotContain("lpValue");
        assertThat(schemas.at("/Plan/properties/lpValue/type"))
                .map(JsonNode::asText)
                .containsExactly("number", "null");
        assertThat(schemas.at("/Route/properties/class/type"))
                .map(JsonNode::asText)
                .containsExactly("string", "null");
        assertThat(schemas.at("/ModuleOffer/properties").has("costPerKm")).isTrue();
        assertThat(schemas.at("/NetworkSettings/properties/rack/properties").fieldNames())
                .toIterable()
                .containsExactly("size", "cost");
        assertThat(schemas.at("/NetworkSettings/required"))
                .map(JsonNode::asText)
                .contains("alpha", "planFor");
    }

    @Test
    void noTwoTypesShareASchemaName() throws IOException {
        assertThat(read("target/openapi/openapi.json").at("/components/schemas").fieldNames())
                .toIterable()
                .noneMatch(name -> name.matches(".*\\d"));
    }
}
