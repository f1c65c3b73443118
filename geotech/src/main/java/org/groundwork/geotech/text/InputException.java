package org.groundwork.geotech.text;

/** Input that cannot be calculated with. The message names what is wrong and is meant for the user. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String zh;
    private final String en;

    public InputException(Text reason) {
        super(reason.en());
        this.zh = reason.zh();
        this.en = reason.en();
    }

    public InputException(String zh, String en, Object... arguments) {
        this(new Text(zh, en).with(arguments));
    }

    public Text reason() {
        return new Text(zh, en);
    }
}
