"""Times PySlope on the slope of SlopeBenchmark: prints circles a second, seconds for a search, and its safety factor."""

import statistics
import time

from pyslope import Material, Slope


def search() -> tuple[float, float, float]:
    slope = Slope(height=6.096, angle=None, length=15.24)
    slope.set_materials(
        Material(unit_weight=19.63593, friction_angle=35, cohesion=0, depth_to_bottom=6.096),
        Material(unit_weight=15.70875, friction_angle=0, cohesion=14.36408, depth_to_bottom=12.192),
        # PySlope has no firm base, so a strong layer stands for it.
        Material(unit_weight=15.70875, friction_angle=45, cohesion=500, depth_to_bottom=30),
    )
    slope.update_analysis_options(slices=50)
    start = time.perf_counter()
    slope.analyse_slope()
    seconds = time.perf_counter() - start
    return len(slope._search) / seconds, seconds, slope.get_min_FOS()


if __name__ == "__main__":
    rates, times, factors = zip(*(search() for _ in range(7)))
    print(statistics.median(rates), statistics.median(times), round(factors[0], 4))
