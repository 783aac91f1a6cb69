/** How much of the time a plan's units are up with any number of failures at once, why they are down, and what would help. */
package org.lambdaplan.model.availability;
