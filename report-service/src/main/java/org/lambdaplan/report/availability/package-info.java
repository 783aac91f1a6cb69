/** The availability of stored plans, worked out on request and beside the planning. */
package org.lambdaplan.report.availability;
