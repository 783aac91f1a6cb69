/** The relaxation in which capacity is bought apart from routing: for many snapshots, modules and candidate links. */
package org.lambdaplan.solver.internal.joint;
