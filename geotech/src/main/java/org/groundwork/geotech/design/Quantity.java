package org.groundwork.geotech.design;

import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A measured and priced item.
 *
 * @param count of piles or drains, where the amount is their total length
 * @param price in yuan for each unit
 * @param placeholder whether the price is the shipped placeholder
 */
public record Quantity(
        PayItem item,
        Text name,
        String unit,
        double amount,
        @Nullable Integer count,
        double price,
        boolean placeholder,
        double cost) {}
