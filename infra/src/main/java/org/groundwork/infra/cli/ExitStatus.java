package org.groundwork.infra.cli;

/** What a command tells the script that ran it. */
final class ExitStatus {
    static final int DONE = 0;

    /** Done, but a check fails or was not evaluated. */
    static final int CHECK_FAILED = 1;

    /** The input was refused. Throwing an {@code InputException} gives this, with its reason. */
    static final int REFUSED = 2;

    /** Not done, through no fault of the input. */
    static final int BROKEN = 3;

    /** As a shell reports Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
