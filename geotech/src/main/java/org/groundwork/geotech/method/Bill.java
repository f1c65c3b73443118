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

    /** Amounts are kept to 0.1 and costs to the fen, so that a printed table adds up. An item has one line. */
    public void add(PayItem item, double exact, @Nullable Integer count) {
        double amount = Math.round(exact * 10) / 10.0;
        if (amount > 0) {
            Integer number = count;
            for (int i = 0; i < quantities.size(); i++) {
                if (quantities.get(i).item() == item) {
                    Quantity earlier = quantities.remove(i);
                    cost -= earlier.cost();
                    amount = Math.round((amount + earlier.amount()) * 10) / 10.0;
                    number = count == null || earlier.count() == null ? null : count + earlier.count();
                    break;
                }
            }
            DesignBasis basis = setting.basis();
            double price = basis.price(item);
            double itemCost = fen(amount * price);
            boolean placeholder = !basis.prices().containsKey(item);
            quantities.add(new Quantity(item, item.label(), item.unit(), amount, number, price, placeholder, itemCost));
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
