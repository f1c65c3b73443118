package org.groundwork.reports.profile;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.ground.Hole;

/** Joins the strata of neighbouring holes into bands along the route. */
final class Strata {
    private Strata() {}

    /** A layer between two stations, with the depths of its top and bottom at each, in m. */
    record Band(
            String layer, double from, double to, double topFrom, double bottomFrom, double topTo, double bottomTo) {
        double top(double station) {
            return topFrom + (topTo - topFrom) * (station - from) / (to - from);
        }

        double bottom(double station) {
            return bottomFrom + (bottomTo - bottomFrom) * (station - from) / (to - from);
        }
    }

    /** Beyond the first and last holes their strata run on level, as far as the ends of the route. */
    static List<Band> along(List<Hole> holes, double start, double end) {
        List<Band> bands = new ArrayList<>();
        for (int i = 0; !holes.isEmpty() && i <= holes.size(); i++) {
            Hole before = holes.get(Math.max(0, i - 1));
            Hole after = holes.get(Math.min(i, holes.size() - 1));
            double from = i == 0 ? start : before.station();
            double to = i == holes.size() ? end : after.station();
            if (to > from) {
                bands.addAll(join(before.strata(), after.strata(), from, to));
            }
        }
        return bands;
    }

    /** Matches the longest run of layers that both holes have in the same order; the rest pinch out. */
    private static List<Band> join(List<Hole.Stratum> a, List<Hole.Stratum> b, double from, double to) {
        int[][] shared = new int[a.size() + 1][b.size() + 1];
        for (int i = a.size() - 1; i >= 0; i--) {
            for (int j = b.size() - 1; j >= 0; j--) {
                shared[i][j] = a.get(i).layer().equals(b.get(j).layer())
                        ? shared[i + 1][j + 1] + 1
                        : Math.max(shared[i + 1][j], shared[i][j + 1]);
            }
        }
        List<Band> bands = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < a.size() || j < b.size()) {
            boolean both = i < a.size()
                    && j < b.size()
                    && a.get(i).layer().equals(b.get(j).layer());
            boolean first = both || j == b.size() || (i < a.size() && shared[i + 1][j] >= shared[i][j + 1]);
            int nextI = first ? i + 1 : i;
            int nextJ = both || !first ? j + 1 : j;
            String layer = (first ? a.get(i) : b.get(j)).layer();
            bands.add(new Band(layer, from, to, top(a, i), top(a, nextI), top(b, j), top(b, nextJ)));
            i = nextI;
            j = nextJ;
        }
        return bands;
    }

    private static double top(List<Hole.Stratum> strata, int index) {
        return index == 0 ? 0 : strata.get(index - 1).bottomDepth();
    }
}
