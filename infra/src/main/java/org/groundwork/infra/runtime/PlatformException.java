package org.groundwork.infra.runtime;

import org.groundwork.geotech.text.Text;

/** The platform cannot start, go on or do what was asked. The reason is meant for the user. */
public class PlatformException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String zh;
    private final String en;

    public PlatformException(Text reason) {
        super(reason.en());
        this.zh = reason.zh();
        this.en = reason.en();
    }

    public PlatformException(String zh, String en, Object... arguments) {
        this(new Text(zh, en).with(arguments));
    }

    public Text reason() {
        return new Text(zh, en);
    }
}
