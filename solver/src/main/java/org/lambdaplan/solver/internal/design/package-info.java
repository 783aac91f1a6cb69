/** The order of steps for many snapshots, for modules and candidate links, and for the room that is left to grow. */
package org.lambdaplan.solver.internal.design;
