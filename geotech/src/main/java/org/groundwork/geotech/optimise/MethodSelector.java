package org.groundwork.geotech.optimise;

import java.util.List;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionFacts;

/** Decides which methods may be used on a section. The rules are DMN tables, which live outside the engine. */
@FunctionalInterface
public interface MethodSelector {

    /** One decision for every method. It may be called from several threads. */
    List<MethodDecision> select(SectionFacts facts);
}
