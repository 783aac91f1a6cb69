package org.lambdaplan.formats.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.SndlibTrees;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.CapacityModule;

/** SNDlib's capacities and prices, turned from the file's unit of traffic into wavelengths. */
final class SndlibModules {
    private final Reading reading;

    /** In the file's unit. */
    private final BigDecimal wavelength;

    SndlibModules(Reading reading, Tree root) {
        this.reading = reading;
        Measure measure = root.find("meta", "unit")
                .filter(unit -> unit.hasText() && !unit.text().matches("(?i)e|erl(?:angs?)?"))
                .map(unit -> unit.place().check(() -> Measure.parse(unit.text())))
                .or(() -> reading.option("unit").map(Measure::parse))
                .orElse(null);
        if (measure == null || measure.unit() == Unit.WAVELENGTHS) {
            wavelength = BigDecimal.ONE;
            reading.warn("the modules' capacities were read as wavelengths");
        } else {
            double gbps = reading.options().wavelengthGbps();
            wavelength = BigDecimal.valueOf(gbps)
                    .scaleByPowerOfTen(measure.unit() == Unit.MBPS ? 3 : 0)
                    .divide(measure.factor(), MathContext.DECIMAL128);
            reading.warn("the modules' capacities were read as " + measure.name() + ", at " + Numbers.plain(gbps)
                    + " Gbps a wavelength");
        }
    }

    /** Returns the link's modules, and puts its other prices into {@code fields}. */
    List<CapacityModule> read(Tree link, Fields fields) {
        String id = link.textAt("id").orElse("line " + link.place().line());
        Tree stated = SndlibTrees.equipment(link);
        List<CapacityModule> modules = new ArrayList<>();
        stated.find("preInstalledModule")
                .filter(there -> amount(there, "capacity") > 0)
                .ifPresent(there -> {
                    if (amount(there, "cost") > 0) {
                        reading.warn(
                                "the cost of pre-installed capacity is the same in every plan, and is not counted");
                    }
                    addModule(modules, there, "pre-installed", 0, 1);
                });
        stated.all("additionalModules").stream()
                .flatMap(offers -> offers.all("addModule").stream())
                .forEach(offer -> addModule(
                        modules,
                        offer,
                        "module-" + Numbers.plain(offer.get("capacity").number()),
                        offer.get("cost").number(),
                        0));
        // SNDlib pays for a flow once, and a duplex unit pays on both fibres.
        double fibres = reading.options().duplex() ? 2 : 1;
        put(fields, "cost", Numbers.product(amount(stated, "routingCost"), wavelength.doubleValue() / fibres));
        if (amount(stated, "setupCost") > 0) {
            put(fields, "openingCost", amount(stated, "setupCost"));
        }
        if (modules.isEmpty()) {
            reading.warn("links with neither capacity nor modules can carry nothing", id);
            put(fields, "max", 0);
        }
        return modules;
    }

    private void addModule(List<CapacityModule> modules, Tree module, String id, double cost, int installed) {
        BigDecimal capacity = BigDecimal.valueOf(module.get("capacity").number());
        BigDecimal size = capacity.divide(wavelength, 0, RoundingMode.FLOOR);
        String shown = Numbers.plain(capacity.doubleValue());
        if (size.signum() <= 0) {
            throw module.place()
                    .error(
                            "a capacity of " + shown + " holds no whole wavelength, which is "
                                    + Numbers.plain(wavelength.doubleValue())
                                    + " in the file's unit: set a smaller rate with --wavelength-gbps (on a server, the setting wavelengthGbps)");
        }
        if (size.multiply(wavelength).compareTo(capacity) != 0) {
            reading.warn("capacities were rounded down to whole wavelengths", shown + " to " + size);
        }
        List<String> ids = Stream.concat(modules.stream().map(CapacityModule::id), Stream.of(id))
                .toList();
        String unique = NameIndex.madeUnique(ids).get(modules.size());
        modules.add(module.place().check(() -> {
            Limits.requireRange("a module's size in wavelengths", size, 1, Limits.CAPACITY);
            return new CapacityModule(
                    unique, size.intValue(), cost, installed, installed == 0 ? null : Integer.valueOf(installed));
        }));
    }

    private static double amount(Tree owner, String name) {
        double value = owner.find(name).map(Tree::number).orElse(0.0);
        if (value < 0) {
            throw owner.place().error(name + " is " + Numbers.plain(value) + ": it must not be negative");
        }
        return value;
    }

    private static void put(Fields fields, String name, double value) {
        fields.put(name, new Cell(BigDecimal.valueOf(value).toPlainString(), fields.place(), true));
    }
}
