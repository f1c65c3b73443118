package org.groundwork.geotech.optimise;

import java.util.List;

/**
 * One option for each section: the least breach of the rules between neighbours, and then the least cost. The rules
 * tie only neighbours, so dynamic programming along the route finds it exactly.
 *
 * @param cost in yuan, with the changes of method
 */
record RouteChoice(List<SizedSection.Option> options, double breach, double cost) {

    /** Every section must have an option. Of equal routes, the one with earlier options is taken. */
    static RouteChoice best(RouteRules rules, List<List<SizedSection.Option>> offered) {
        int[][] cameFrom = new int[offered.size()][];
        double[] breach = {0};
        double[] cost = {0};
        for (int index = 0; index < offered.size(); index++) {
            List<SizedSection.Option> here = offered.get(index);
            RouteRules.Joint joint = rules.joint(index);
            double[] nextBreach = new double[here.size()];
            double[] nextCost = new double[here.size()];
            cameFrom[index] = new int[here.size()];
            for (int j = 0; j < here.size(); j++) {
                SizedSection.Option option = here.get(j);
                for (int i = 0; i < cost.length; i++) {
                    SizedSection.Option before =
                            index == 0 ? option : offered.get(index - 1).get(i);
                    double b = breach[i] + joint.breach(before, option);
                    double c = cost[i] + joint.cost(before, option);
                    if (i == 0 || isBetter(b, c, nextBreach[j], nextCost[j])) {
                        nextBreach[j] = b;
                        nextCost[j] = c;
                        cameFrom[index][j] = i;
                    }
                }
                nextBreach[j] += rules.breach(index, option);
                nextCost[j] += option.cost();
            }
            breach = nextBreach;
            cost = nextCost;
        }
        int last = 0;
        for (int j = 1; j < cost.length; j++) {
            last = isBetter(breach[j], cost[j], breach[last], cost[last]) ? j : last;
        }
        SizedSection.Option[] chosen = new SizedSection.Option[offered.size()];
        for (int index = offered.size() - 1, j = last; index >= 0; j = cameFrom[index--][j]) {
            chosen[index] = offered.get(index).get(j);
        }
        return new RouteChoice(List.of(chosen), breach[last], cost[last]);
    }

    private static boolean isBetter(double breach, double cost, double otherBreach, double otherCost) {
        return breach < otherBreach - 1e-6 || (breach < otherBreach + 1e-6 && cost < otherCost - 1e-6);
    }
}
