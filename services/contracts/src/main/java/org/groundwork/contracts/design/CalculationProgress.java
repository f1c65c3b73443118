package org.groundwork.contracts.design;

/** How far a project's latest calculation has come; both are 0 before the first. */
public record CalculationProgress(int sized, int sections) {}
