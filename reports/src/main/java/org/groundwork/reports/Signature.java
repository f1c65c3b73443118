package org.groundwork.reports;

import java.time.LocalDate;

/** One step of the sign-off, as the title block shows it. */
public record Signature(Step step, String name, LocalDate date) {

    /** In the order of signing. */
    public enum Step {
        DESIGN("设计"),
        CHECK("复核"),
        REVIEW("审核"),
        APPROVE("审定");

        private final String label;

        Step(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
