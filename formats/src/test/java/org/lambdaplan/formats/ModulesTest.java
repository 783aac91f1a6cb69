package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Settings;

class ModulesTest {
    private static final CapacityModule PAIR = new CapacityModule("pair", 96, 400.5, 1, 4);
    private static final String NATIVE =
            "?SNDlib native format; type: network; version: 1.0\n%s\nNODES (\n X\n Y\n)\nLINKS (\n L1 ( X Y ) %s\n)\n";

    private static NetworkFile sndlib(String text, PlanSettings.Builder settings) {
        return NetworkFile.read(
                "f",
                text.getBytes(UTF_8),
                ReadOptions.of(Map.of("modules", "true")).withRates(settings.build()));
    }

    private static Link link(NetworkFile file) {
        return file.network().links().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{^nodes^:[^X^,^Y^],^links^:[{^a^:^X^,^b^:^Y^,^openingCost^:900,^modules^:[{^id^:^pair^,^size^:96,^cost^:400.5,^installed^:1,^max^:4}]}]}",
                "{^directed^:false,^nodes^:[{^id^:^X^},{^id^:^Y^}],^edges^:[{^source^:^X^,^target^:^Y^,^opening_cost^:900,^modules^:[{^id^:^pair^,^size^:96,^cost^:400.5,^installed^:1,^max^:4}]}]}",
                "a,b,openingCost,module,module size,module cost,modules installed,max modules~X,Y,900,pair,96,400.5,1,4",
                "a;b;Opening cost;Fibre pair name;Fibre pair size;Fibre pair price;Fibre pairs installed;Fibre pair max~X;Y;900;pair;96;400,5;1;4",
                "a,b,openingCost,modules~X,Y,900,^[{^^id^^:^^pair^^,^^size^^:96,^^cost^^:400.5,^^installed^^:1,^^max^^:4}]^",
                "X Y {'openingCost': 900, 'modules': [{'id': 'pair', 'size': 96, 'cost': 400.5, 'installed': 1, 'max': 4}]}",
                "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 openingCost 900 modules ^_networkx_list_start^ modules [ id ^pair^ size 96 cost 400.5 installed 1 max 4 ] ] ]",
                "<graphml><key id='m' attr.name='modules'/><key id='o' attr.name='openingCost'/><graph><node id='X'/><node id='Y'/><edge source='X' target='Y'><data key='o'>900</data>"
                        + "<data key='m'>[{^id^:^pair^,^size^:96,^cost^:400.5,^installed^:1,^max^:4}]</data></edge></graph></graphml>",
                "{^type^:^FeatureCollection^,^features^:[{^type^:^Feature^,^geometry^:{^type^:^LineString^,^coordinates^:[[0,0],[1,1]]},"
                        + "^properties^:{^from^:^X^,^to^:^Y^,^openingCost^:900,^modules^:[{^id^:^pair^,^size^:96,^cost^:400.5,^installed^:1,^max^:4}]}}]}",
                "a,b,openingCost,module,module size,module cost,modules installed,max modules~X,Y,,,,,,~Y,X,900,pair,96,400.5,1,4"
            })
    void everyFormatWithAttributesCarriesThemAndConvertKeepsThem(String text) {
        NetworkFile file = Networks.read(text);

        assertThat(link(file).modules()).containsExactly(PAIR);
        assertThat(link(file).openingCost()).isEqualTo(900);
        assertThat(Networks.warnings(file)).doesNotContain("not used");
        assertThat(Samples.network(NetworkFile.write(file.network())).network()).isEqualTo(file.network());
    }

    @Test
    void aWorkbookHasSeveralSizesInColumnsOrOnASheet() throws IOException {
        Network network = Networks.workbook(
                        "Links\nid,a,b,module 1 size,module 1 cost,module 2 size,module 2 cost\nL1,X,Y,40,10,96,20\nL2,Y,Z,,,,",
                        "Nodes\nid,rack size,rack cost\nX,32,16\nY,,\nZ,,",
                        "Modules\nlink,site,module,size,cost\nL1;L2,,big,400,50\n,Y,,8,5")
                .network();

        assertThat(network.links())
                .map(link -> link.modules().stream().map(CapacityModule::id).toList())
                .containsExactly(List.of("pair-40", "pair-96", "big"), List.of("big"));
        assertThat(network.nodes())
                .flatMap(Node::modules)
                .containsExactly(
                        new CapacityModule("rack-32", 32, 16, 0, null), new CapacityModule("rack-8", 8, 5, 0, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b,module size~X,Y,96|line 2: a module needs a 'size' and a 'cost'",
                "a,b,module size,module cost~X,Y,0,5|line 2: size of module",
                "a,b,module size,module cost~X,Y,9.5,5|not a whole number",
                "{^nodes^:[^X^,^Y^],^links^:[{^a^:^X^,^b^:^Y^,^modules^:96}]}|'modules' must be a list",
                "{^nodes^:[^X^,^Y^],^links^:[{^a^:^X^,^b^:^Y^,^modulse^:[{^size^:1,^cost^:1}]}]}|nearest match: 'modules'",
                "{^nodes^:[{^id^:^X^,^modules^:[{^size^:1,^cost^:1,^instaled^:1}]}],^links^:[]}|nearest match: 'installed'",
                "{^nodes^:[{^id^:^X^,^modules^:[{^size^:1,^cost^:1},{^size^:1,^cost^:2}]}],^links^:[]}|used twice"
            })
    void aBadModuleIsRefused(String text, String cause) {
        Networks.refusalOf(text).hasMessageContaining(cause);
    }

    @Test
    void anInventorysColumnsAreNoModules() {
        NetworkFile file = Networks.read("a,b,modules,rack size~X,Y,SFP+,42U");

        assertThat(link(file).modules()).isEmpty();
        assertThat(Networks.warnings(file)).contains("'modules' was not used", "'rack size'");
    }

    @Test
    void sndlibsAreReadOnRequestFromBothForms() {
        String text = NATIVE.formatted("", "20 0 3 70 ( 40 300 160 900 )");
        String xml = """
                <network><networkStructure><nodes><node id="X"/><node id="Y"/></nodes><links><link id="L1">
                <source>X</source><target>Y</target><preInstalledModule><capacity>20.0</capacity><cost>0.0</cost></preInstalledModule>
                <routingCost>3</routingCost><setupCost>70</setupCost><additionalModules>
                <addModule><capacity>40</capacity><cost>300</cost></addModule><addModule><capacity>160</capacity><cost>900</cost></addModule>
                </additionalModules></link></links></networkStructure></network>""";

        assertThat(link(sndlib(text, PlanSettings.builder())))
                .isEqualTo(link(sndlib(xml, PlanSettings.builder())))
                .isEqualTo(Link.between("L1", "X", "Y")
                        .withCost(3.0)
                        .withOpeningCost(70.0)
                        .withModules(List.of(
                                new CapacityModule("pre-installed", 20, 0, 1, 1),
                                new CapacityModule("module-40", 40, 300, 0, null),
                                new CapacityModule("module-160", 160, 900, 0, null))));
        assertThat(link(Samples.network(text))).isEqualTo(Link.between("L1", "X", "Y"));
        assertThat(Samples.network(text).hasUnreadModules()).isTrue();
        assertThat(link(sndlib(text, PlanSettings.builder().set(Settings.DUPLEX, true)))
                        .cost())
                .isEqualTo(1.5);
    }

    @Test
    void sndlibsRatesBecomeWavelengths() {
        String text = NATIVE.formatted("META (\n unit = MBITPERSEC\n)", "0 0 0.001 0 ( 45000 300 )");
        NetworkFile file = sndlib(text, PlanSettings.builder().wavelengthGbps(10));

        assertThat(link(file).modules()).map(CapacityModule::size).containsExactly(4);
        assertThat(link(file).cost()).isEqualTo(10);
        assertThat(Networks.warnings(file)).contains("rounded down to whole wavelengths: 45000 to 4");
        assertThatThrownBy(() -> sndlib(text, PlanSettings.builder()))
                .hasMessageContainingAll("line 10", "--wavelength-gbps");
        assertThatThrownBy(() -> sndlib(NATIVE.formatted("", "0 0 ( 40 )"), PlanSettings.builder()))
                .hasMessageContaining("a routing cost");
    }
}
