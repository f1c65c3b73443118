package org.groundwork.geotech.check;

import org.groundwork.geotech.text.Text;

/** The documents that checks cite, and the way to state one of their requirements. */
public enum Standard {
    DB33("DB33/T 904-2021");

    private final String code;

    Standard(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    public Requirement atMost(Obligation obligation, String clause, String id, String zh, String en, String unit) {
        return new Requirement(id, new Text(zh, en), this, clause, Check.Relation.AT_MOST, unit, obligation);
    }

    public Requirement atLeast(Obligation obligation, String clause, String id, String zh, String en, String unit) {
        return new Requirement(id, new Text(zh, en), this, clause, Check.Relation.AT_LEAST, unit, obligation);
    }
}
