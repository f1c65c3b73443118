package org.groundwork.geotech.method;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.design.Quantity;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.site.Embankment;
import org.groundwork.geotech.site.Programme;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

/** The quantities of one section, priced from the project's list. */
public final class Bill {
    /** Geogrid is turned back this far, in m, at each edge (DB33/T 904 7.2.1.3). */
    private static final double WRAP = 2;

    /** A cushion reaches this far, in m, beyond each toe (6.2.3). */
    private static final double CUSHION_MARGIN = 0.5;

    private final Setting setting;
    private final List<Quantity> quantities = new ArrayList<>();
    private double cost;

    public Bill(Setting setting) {
        this.setting = setting;
    }

    public void add(PayItem item, double amount) {
        add(item, amount, null);
    }

    /** Adds piles or drains over the treated area, and returns how many there are. */
    public int addGrid(PayItem item, GridPattern pattern, double spacing, double length) {
        int count = (int) Math.ceil(setting.treatedArea() / pattern.cellArea(spacing) - 1e-9);
        add(item, count * length, count);
        return count;
    }

    public void addCushion(double thickness, double geogridLayers) {
        double length = setting.section().length();
        int edges = setting.embankment().widened() ? 4 : 2;
        add(PayItem.CUSHION, thickness * (setting.treatedWidth() + 2 * CUSHION_MARGIN) * length);
        add(PayItem.GEOGRID, geogridLayers * (setting.treatedWidth() + edges * WRAP) * length);
    }

    /**
     * Adds the preload above the subgrade and its removal, and the fill that sinks below the ground by handover. That
     * is taken over the mean of the crest and base widths, in proportion to the section's mean height.
     */
    public void addEarthworks(Programme programme, double handoverSettlement) {
        Embankment embankment = setting.embankment();
        Section section = setting.section();
        double crest = section.crestWidth() - embankment.oldCrestWidth();
        if (programme.preloaded()) {
            double rise = programme.top().height() - embankment.subgradeHeight();
            double width = crest + section.sideSlope() * (2 * embankment.pavementThickness() - rise);
            double volume = rise * Math.max(width, crest / 2) * section.length();
            add(PayItem.PRELOAD_FILL, volume);
            add(PayItem.UNLOADING, volume);
        }
        double share = Math.max(0, section.meanFillHeight()) / embankment.height();
        add(
                PayItem.SETTLEMENT_FILL,
                share * handoverSettlement / 1000 * (crest + setting.treatedWidth()) / 2 * section.length());
    }

    /** Amounts are kept to 0.1 and costs to the fen, so that a printed table adds up. */
    public void add(PayItem item, double exact, @Nullable Integer count) {
        double amount = Math.round(exact * 10) / 10.0;
        if (amount > 0) {
            DesignBasis basis = setting.basis();
            double price = basis.price(item);
            double itemCost = fen(amount * price);
            boolean placeholder = !basis.prices().containsKey(item);
            quantities.add(new Quantity(item, item.label(), item.unit(), amount, count, price, placeholder, itemCost));
            cost += itemCost;
        }
    }

    public List<Quantity> quantities() {
        return List.copyOf(quantities);
    }

    public double cost() {
        return fen(cost);
    }

    /** Yuan, to the nearest hundredth. */
    public static double fen(double yuan) {
        return Math.round(yuan * 100) / 100.0;
    }
}
