package org.lambdaplan.model.variant;

/**
 * A change that was not made.
 *
 * @param index its position among the variant's changes, from 0
 * @param change the change in words
 * @param reason the cause
 */
public record Misfit(int index, String change, String reason) {
    /** As messages show it, counting from 1. */
    @Override
    public String toString() {
        return "change " + (index + 1) + " (" + change + "): " + reason;
    }
}
