package org.groundwork.geotech.route;

import org.groundwork.geotech.text.Text;

/** A stretch of the route with a condition that bears on the choice of method (DB33/T 904 4.5.3.4, 4.5.3.5). */
public record SiteZone(Flag flag, double from, double to) {

    /** The special sites. */
    public enum Flag {
        HILLSIDE("傍山", "hillside"),
        WATERSIDE("沿河（塘）", "waterside"),
        LOW_HEADROOM("净空受限", "low headroom"),
        NEAR_STRUCTURE("邻近建（构）筑物", "near a structure"),
        WIDENING("拓宽", "widening"),
        /** Water often stands on the ground, so that loess is likely to be soaked. */
        PONDING("经常积水", "frequent ponding"),
        SALINE("盐渍土", "saline soil"),
        LIQUEFIABLE("可液化", "liquefiable soil");

        private final String zh;
        private final String en;

        Flag(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }

        public Text label() {
            return new Text(zh, en);
        }
    }
}
