package org.groundwork.reports.drawing;

/**
 * How something is drawn.
 *
 * @param rgb its colour on paper
 * @param weight of its lines, in mm
 */
public record Pen(Layer layer, int rgb, double weight, boolean dashed) {
    public static final Pen TEXT = new Pen(Layer.TEXT, 0x000000, 0.18, false);
    public static final Pen RULE = new Pen(Layer.TABLE, 0x000000, 0.14, false);
    public static final Pen GRID = new Pen(Layer.GRID, 0xC8C8C8, 0.1, false);
    public static final Pen GROUND = new Pen(Layer.GROUND, 0x000000, 0.25, false);
    public static final Pen STRATA = new Pen(Layer.STRATA, 0x6E6E6E, 0.13, false);
    public static final Pen HOLE = new Pen(Layer.HOLES, 0x000000, 0.25, false);
    public static final Pen WATER = new Pen(Layer.WATER, 0x1565C0, 0.18, true);
    public static final Pen ROAD = new Pen(Layer.ROAD, 0x000000, 0.5, false);
    public static final Pen STRUCTURE = new Pen(Layer.STRUCTURES, 0x000000, 0.25, false);
    public static final Pen TREATMENT = new Pen(Layer.TREATMENT, 0x0D47A1, 0.35, false);
    public static final Pen RESULT = new Pen(Layer.RESULTS, 0xB71C1C, 0.4, false);

    /** The layers of a CAD file, each with its AutoCAD colour index. */
    public enum Layer {
        FRAME(7),
        TEXT(7),
        TABLE(7),
        GRID(8),
        GROUND(3),
        STRATA(32),
        HOLES(2),
        WATER(4),
        ROAD(1),
        STRUCTURES(6),
        TREATMENT(150),
        RESULTS(1),
        DIMENSIONS(3),
        HATCH(8),
        MONITORING(92),
        WATERMARK(8);

        private final int colourIndex;

        Layer(int colourIndex) {
            this.colourIndex = colourIndex;
        }

        int colourIndex() {
            return colourIndex;
        }
    }

    public Pen weight(double mm) {
        return new Pen(layer, rgb, mm, dashed);
    }

    public Pen withDashes() {
        return new Pen(layer, rgb, weight, true);
    }
}
