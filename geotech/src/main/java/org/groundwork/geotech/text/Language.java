package org.groundwork.geotech.text;

/** The languages that users read. */
public enum Language {
    ZH,
    EN
}
