package org.lambdaplan.app.study;

/** One point of a study's grid. */
public record Setting(int k, double alpha, int demand) {}
