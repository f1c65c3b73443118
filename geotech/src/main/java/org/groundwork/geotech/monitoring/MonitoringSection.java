package org.groundwork.geotech.monitoring;

import java.util.List;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An instrumented cross-section (观测断面).
 *
 * @param id such as {@code J3}
 * @param section the number of the designed section that it lies in
 * @param fillHeight at its station, in m
 * @param settlementRate the most allowed while filling, in mm a day (13.7.1); null under a foundation
 * @param lateralRate the same for horizontal movement
 */
public record MonitoringSection(
        String id,
        double station,
        String chainage,
        int section,
        Purpose purpose,
        double fillHeight,
        List<Instrument> instruments,
        @Nullable Double settlementRate,
        @Nullable Double lateralRate) {

    /** Why it stands where it does. */
    public enum Purpose {
        ABUTMENT("桥台后", "behind an abutment"),
        TRANSITION("过渡段", "in a transition"),
        APPROACH_END("桥头与一般路段交界", "where an approach meets the general road"),
        STRUCTURE("构造物相邻路段", "beside a structure"),
        WATERSIDE("沿河（塘）", "waterside"),
        GENERAL("一般路段", "general"),
        FOUNDATION("基础", "foundation");

        private final String zh;
        private final String en;

        Purpose(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }

        public Text label() {
            return new Text(zh, en);
        }
    }

    public MonitoringSection {
        instruments = List.copyOf(instruments);
    }

    /** From left to right. */
    public List<Instrument> all(Instrument.Kind kind) {
        return instruments.stream().filter(one -> one.kind() == kind).toList();
    }
}
