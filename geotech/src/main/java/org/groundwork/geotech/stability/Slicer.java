package org.groundwork.geotech.stability;

/** Cuts a trial surface into slices, with a cut at every vertex and wherever it passes into another soil. */
final class Slicer {
    /** How far, in metres, a surface that touches a boundary may stray over it. */
    private static final double TOUCH = 1e-6;

    private final Slope slope;
    private final Strip[] strips;
    private final Reinforcement[] sheets;
    private final SlidingMass mass;
    private final SlidingMass.Bases bases = new SlidingMass.Bases();
    private final double[] cuts;
    private int cutCount;

    Slicer(Slope slope, SlidingMass mass) {
        this.slope = slope;
        this.mass = mass;
        strips = Strip.cut(slope);
        sheets = slope.actions().reinforcement().toArray(Reinforcement[]::new);
        cuts = new double[2 * Strip.boundaries(slope).size() + 6];
    }

    Strip[] strips() {
        return strips;
    }

    /**
     * Slices an arc at equal steps of t = tan(α/2), which are nearly equal angles and need no trigonometry.
     *
     * @param slices the least number; each cut adds up to one
     * @return false if the arc leaves the ground or passes below the bottom
     */
    boolean slice(Arc arc, int slices) {
        Circle circle = arc.circle();
        double toeY = circle.at(arc.toe());
        double headY = circle.at(arc.head());
        double chord = Math.sqrt(square(arc.head() - arc.toe()) + square(headY - toeY));
        mass.reset(circle, (circle.r() - Math.sqrt(Math.max(0, square(circle.r()) - square(chord) / 4))) / chord);
        double t = halfTangent(circle, arc.toe());
        double perUnit = slices / (halfTangent(circle, arc.head()) - t);
        double leftY = toeY;
        for (Strip strip : strips) {
            double left = Math.max(strip.left, arc.toe());
            double right = Math.min(strip.right, arc.head());
            if (right <= left) {
                continue;
            }
            cutCount = 0;
            double rightY = circle.at(right);
            double lowest =
                    circle.xc() > left && circle.xc() < right ? circle.yc() - circle.r() : Math.min(leftY, rightY);
            for (int k = 0; k <= strip.bands.length; k++) {
                Strip.Line line = k < strip.bands.length ? strip.bands[k].top() : strip.bottom;
                double atLeft = line.at(left);
                double atRight = line.at(right);
                if (atLeft < lowest && atRight < lowest) {
                    break;
                }
                // An arc that is below a line at both ends is below it all the way.
                if (atLeft < leftY || atRight < rightY) {
                    cross(circle, line, left, right);
                }
            }
            leftY = rightY;
            cuts[cutCount++] = right;
            for (int i = 0; i < cutCount; i++) {
                double next = halfTangent(circle, cuts[i]);
                if (next - t > 1e-10 && !addArc(strip, circle, t, next, 1 + (int) ((next - t) * perUnit))) {
                    return false;
                }
                t = next;
            }
        }
        addThrusts(arc.toe(), toeY, arc.head(), headY);
        for (Reinforcement sheet : sheets) {
            double drop = circle.yc() - sheet.y();
            if (drop > 0 && drop < circle.r()) {
                double x = circle.xc() + Math.sqrt(square(circle.r()) - square(drop));
                mass.hold(sheet, x > arc.toe() && x <= arc.head() ? sheet.forceAt(x) : 0, drop / circle.r());
            }
        }
        return true;
    }

    private boolean addArc(Strip strip, Circle circle, double from, double to, int count) {
        double r = circle.r();
        double middle = (from + to) / 2;
        double scale = 1 / (1 + middle * middle);
        Strip.Band band = strip.bandAt(
                circle.xc() + 2 * r * middle * scale, circle.yc() - r * (1 - middle * middle) * scale, TOUCH);
        if (band == null) {
            return false;
        }
        double step = (to - from) / count;
        for (int first = 0; first < count; first += SlidingMass.Bases.MOST) {
            int run = Math.min(SlidingMass.Bases.MOST, count - first);
            double t = from + (first + 0.5) * step;
            for (int i = 0; i < run; i++, t += step) {
                double twice = 2 / (1 + t * t);
                bases.sin[i] = t * twice;
                bases.cos[i] = twice - 1;
                bases.x[i] = circle.xc() + r * t * twice;
                bases.y[i] = circle.yc() - r * (twice - 1);
                bases.length[i] = r * step * twice;
            }
            mass.add(strip, band, bases, run);
        }
        return true;
    }

    /** Slices a surface of straight lengths; false if it leaves the ground or passes below the bottom. */
    boolean slice(Polyline surface, int slices) {
        int last = surface.size() - 1;
        double run = surface.right() - surface.left();
        double rise = surface.y(last) - surface.y(0);
        double depth = 0;
        for (int i = 1; i < last; i++) {
            depth = Math.max(depth, (surface.x(i) - surface.x(0)) * rise - (surface.y(i) - surface.y(0)) * run);
        }
        mass.reset(null, depth / (square(run) + square(rise)));
        for (int i = 0; i < last; i++) {
            if (surface.x(i + 1) > surface.x(i)
                    && !addStraight(surface, surface.x(i), surface.x(i + 1), slices / run)) {
                return false;
            }
        }
        addThrusts(surface.x(0), surface.y(0), surface.x(last), surface.y(last));
        return true;
    }

    private boolean addStraight(Polyline surface, double from, double to, double perMetre) {
        Strip.Line line = Strip.Line.of(surface, (from + to) / 2);
        double cos = 1 / Math.sqrt(1 + square(line.slope()));
        for (Strip strip : strips) {
            double x = Math.max(strip.left, from);
            double right = Math.min(strip.right, to);
            if (right <= x) {
                continue;
            }
            cutCount = 0;
            for (Strip.Band band : strip.bands) {
                cross(line, band.top(), x, right);
            }
            cross(line, strip.bottom, x, right);
            cuts[cutCount++] = right;
            for (int i = 0; i < cutCount; i++) {
                double middle = (x + cuts[i]) / 2;
                Strip.Band band = strip.bandAt(middle, line.at(middle), TOUCH);
                if (band == null) {
                    return false;
                }
                int count = 1 + (int) ((cuts[i] - x) * perMetre);
                double width = (cuts[i] - x) / count;
                for (int j = 0; j < count; j++) {
                    double centre = x + (j + 0.5) * width;
                    int at = j % SlidingMass.Bases.MOST;
                    bases.x[at] = centre;
                    bases.y[at] = line.at(centre);
                    bases.sin[at] = line.slope() * cos;
                    bases.cos[at] = cos;
                    bases.length[at] = width / cos;
                    if (at + 1 == SlidingMass.Bases.MOST || j + 1 == count) {
                        mass.add(strip, band, bases, at + 1);
                    }
                }
                x = cuts[i];
            }
        }
        for (Reinforcement sheet : sheets) {
            if (line.at(from) < sheet.y() && line.at(to) >= sheet.y()) {
                mass.hold(sheet, sheet.forceAt((sheet.y() - line.at0()) / line.slope()), cos);
            }
        }
        return true;
    }

    /** Ponded water is weighed with the slices, so it presses on both ends of the mass; water in a crack on the head. */
    private void addThrusts(double toeX, double toeY, double headX, double headY) {
        Polyline table = slope.water().table();
        double weight = slope.water().unitWeight();
        double atToe = table == null ? 0 : Math.max(0, table.at(toeX) - toeY);
        double atHead = table == null ? 0 : Math.max(0, table.at(headX) - headY);
        atHead = Math.max(atHead, slope.actions().crack().waterDepth());
        if (atToe + atHead > 0) {
            mass.push(-weight * square(atToe) / 2, toeY + atToe / 3);
            mass.push(weight * square(atHead) / 2, headY + atHead / 3);
        }
    }

    private void cross(Circle circle, Strip.Line line, double left, double right) {
        double offset = line.at(circle.xc()) - circle.yc();
        double norm = 1 + square(line.slope());
        double discriminant = square(circle.r()) * norm - square(offset);
        if (discriminant > 0) {
            double root = Math.sqrt(discriminant);
            insert(circle.xc() + (-offset * line.slope() - root) / norm, left, right);
            insert(circle.xc() + (-offset * line.slope() + root) / norm, left, right);
        }
    }

    private void cross(Strip.Line surface, Strip.Line line, double left, double right) {
        insert((line.at0() - surface.at0()) / (surface.slope() - line.slope()), left, right);
    }

    private void insert(double x, double left, double right) {
        if (x > left + TOUCH && x < right - TOUCH) {
            int i = cutCount++;
            for (; i > 0 && cuts[i - 1] > x; i--) {
                cuts[i] = cuts[i - 1];
            }
            cuts[i] = x;
        }
    }

    private static double halfTangent(Circle circle, double x) {
        double run = x - circle.xc();
        return run / (circle.r() + Math.sqrt(Math.max(0, square(circle.r()) - square(run))));
    }

    private static double square(double value) {
        return value * value;
    }
}
