/** Named changes to a network, its settings and its demand, and what they make of a parent. */
package org.lambdaplan.model.variant;
