package org.lambdaplan.model.compare;

/**
 * The wavelengths on one direction of a link in two plans.
 *
 * @param change above zero what must be added, below zero what can be released
 */
public record FibreChange(String link, String from, String to, int before, int after, int change) {}
