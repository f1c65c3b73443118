package org.groundwork.contracts.stage;

/** What a user can do to a stage or at a task. */
public enum Action {
    START,
    SUBMIT,
    RECALCULATE,
    APPROVE,
    REJECT,
    ISSUE
}
