package org.lambdaplan.model.compare;

/**
 * The servers at one site in two plans.
 *
 * @param change above zero what must be added, below zero what can be released
 */
public record SiteChange(String site, int before, int after, int change) {}
