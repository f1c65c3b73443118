package org.groundwork.geotech.optimise;

/** Hears how a long run is going, from any of its threads. To cancel the run, throw from here. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void advanced(int done, int total);
}
