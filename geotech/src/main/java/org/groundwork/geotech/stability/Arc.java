package org.groundwork.geotech.stability;

/** The part of a circle's lower half on which a mass slides, from its toe on the left to its head on the right. */
public record Arc(Circle circle, double toe, double head) {

    /** The height of its lowest point. */
    public double lowest() {
        return circle.at(Math.max(toe, Math.min(head, circle.xc())));
    }

    /** As a line of equal chords. */
    public Polyline chords(int count) {
        double from = Math.asin(Math.max(-1, (toe - circle.xc()) / circle.r()));
        double to = Math.asin(Math.min(1, (head - circle.xc()) / circle.r()));
        double[] points = new double[2 * count + 2];
        for (int i = 0; i <= count; i++) {
            double angle = from + (to - from) * i / count;
            points[2 * i] = circle.xc() + circle.r() * Math.sin(angle);
            points[2 * i + 1] = circle.yc() - circle.r() * Math.cos(angle);
        }
        return Polyline.of("arc", points);
    }
}
