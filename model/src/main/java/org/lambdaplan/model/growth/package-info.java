/** What a growing demand makes a network buy, year by year. */
package org.lambdaplan.model.growth;
