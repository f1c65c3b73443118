package org.groundwork.contracts.events;

/** The Kafka topics. */
public final class Topics {
    public static final String SURVEY_COMMANDS = "groundwork.survey.commands";
    public static final String CALCULATION_COMMANDS = "groundwork.calculation.commands";
    public static final String CALCULATION_BATCHES = "groundwork.calculation.batches";
    public static final String DOCUMENT_COMMANDS = "groundwork.document.commands";
    public static final String EVENTS = "groundwork.events";
    public static final String DEAD_LETTERS = "groundwork.dead-letters";

    private Topics() {}
}
