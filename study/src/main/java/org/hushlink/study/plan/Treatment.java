package org.hushlink.study.plan;

/**
 * One case, method and sweep point: a row of summary.csv, and a row of trials.csv in every trial.
 *
 * @param index its place among the plan's cells
 */
public record Treatment(
    int index, int caseIndex, String caseName, int methodIndex, StudyMethod method, int point) {}
