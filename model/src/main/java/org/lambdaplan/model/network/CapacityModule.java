package org.lambdaplan.model.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.Limits;

/**
 * Capacity that is bought in one step: a link's fibre pair or line system, or a site's rack.
 *
 * @param id unique among the modules of its link or node
 * @param size the wavelengths that one gives in each direction, or the servers that it holds
 * @param cost the price of one, on top of that of each wavelength or server in it
 * @param installed how many are already there, and so are free
 * @param max the most that there can be, installed ones included, or null for no limit
 */
public record CapacityModule(
        String id,
        int size,
        double cost,
        @IfAbsent("0") int installed,
        @Nullable Integer max) {
    /**
     * Checks the module.
     *
     * @throws BadInputException if the id is missing, a figure is out of range, or more are installed than the maximum
     */
    public CapacityModule {
        Limits.requireName("a module's id", id);
        String of = " of module '" + id + "'";
        Limits.requireRange("size" + of, size, 1, Limits.CAPACITY);
        Limits.requireRange("cost" + of, cost, 0, Limits.PRICE);
        Limits.requireRange("max" + of, max, 0, Limits.CAPACITY);
        Limits.requireRange("installed" + of, installed, 0, max == null ? Limits.CAPACITY : max);
    }

    /**
     * Adds up what is installed.
     *
     * @param modules those of one link or node
     * @return the wavelengths in each direction, or the servers, that the installed ones hold
     */
    public static long installedRoom(List<CapacityModule> modules) {
        return modules.stream()
                .mapToLong(module -> Math.min(Limits.CAPACITY, (long) module.size * module.installed))
                .sum();
    }

    static List<CapacityModule> checked(String of, List<CapacityModule> modules) {
        Limits.requireRange("the number of modules" + of, modules.size(), 0, Limits.MODULES);
        Set<String> ids = new HashSet<>();
        for (CapacityModule module : modules) {
            if (!ids.add(module.id)) {
                throw new BadInputException("module id '" + module.id + "'" + of + " is used twice");
            }
        }
        return List.copyOf(modules);
    }
}
