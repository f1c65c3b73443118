package org.groundwork.geotech.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.route.Section;
import org.jspecify.annotations.Nullable;

/** A section with the ground at each of its holes. It caches what its sizes share, and is for one thread. */
public final class Setting {
    private final Section section;
    private final DesignBasis basis;
    private final Embankment embankment;
    private final List<Site> sites;
    private final List<StabilityChecks> stability = new ArrayList<>();
    private final Map<Record, Object> shared = new HashMap<>();
    private OptionalDouble limitingHeight = OptionalDouble.empty();
    private boolean limitSought;

    public Setting(DesignInput input, Section section) {
        this.section = section;
        basis = input.basis();
        embankment = Embankment.of(section, basis);
        List<Site> found = new ArrayList<>();
        for (Hole hole : input.ground().holes()) {
            if (section.holes().contains(hole.id())) {
                found.add(new Site(section, basis, embankment, new Profile(hole, input.ground())));
            }
        }
        found.sort(Comparator.comparingDouble(site -> -site.adversity()));
        sites = List.copyOf(found);
    }

    /** With a limiting height in m that has been found before, or null if it could not be. */
    public Setting(DesignInput input, Section section, @Nullable Double knownLimit) {
        this(input, section);
        limitSought = true;
        limitingHeight = knownLimit == null ? OptionalDouble.empty() : OptionalDouble.of(knownLimit);
    }

    private Setting(Setting before, Embankment embankment, UnaryOperator<Profile> change) {
        section = before.section;
        basis = before.basis;
        this.embankment = embankment;
        sites = before.sites.stream()
                .map(site -> new Site(before.section, before.basis, embankment, change.apply(site.profile())))
                .toList();
        limitSought = true;
        limitingHeight = before.limitingHeight();
    }

    /** With the fill lighter by a pressure in kPa, and the ground changed. The holes keep their order. */
    public Setting altered(double relief, UnaryOperator<Profile> change) {
        return new Setting(this, embankment.relieved(relief), change);
    }

    /** The same hole here, for a site of this section before or after it was altered. */
    public Site at(Site other) {
        String hole = other.profile().hole().id();
        for (Site site : sites) {
            if (site.profile().hole().id().equals(hole)) {
                return site;
            }
        }
        throw new IllegalArgumentException(hole);
    }

    /** Something that many sizes of a method share, worked out once for each key. */
    public <T> T shared(Record key, Class<T> type, Supplier<T> work) {
        Object found = shared.get(key);
        if (found == null) {
            found = work.get();
            shared.put(key, found);
        }
        return type.cast(found);
    }

    public Section section() {
        return section;
    }

    public DesignBasis basis() {
        return basis;
    }

    public Embankment embankment() {
        return embankment;
    }

    /** A design must pass at every one. The one that would settle most is first. */
    public List<Site> sites() {
        return sites;
    }

    /** For each hole, with the critical circles that the section's sizes have had so far. */
    public List<StabilityChecks> stability() {
        if (stability.isEmpty()) {
            sites.forEach(site -> stability.add(new StabilityChecks(site)));
        }
        return stability;
    }

    /** The deepest that soft soil reaches within the compressible depth of any hole, in m. */
    public double softBottom() {
        return sites.stream().mapToDouble(Site::softBottom).max().orElse(0);
    }

    /** The depth to which every hole tells the ground, in m. */
    public double knownDepth() {
        List<Profile> profiles = sites.stream().map(Site::profile).toList();
        return profiles.stream()
                .filter(profile -> !profile.endsOnRock())
                .mapToDouble(Profile::depth)
                .min()
                .orElse(profiles.stream().mapToDouble(Profile::depth).max().orElse(0));
    }

    /** The least limiting fill height (极限填筑高度) of the holes, in m; empty if one lacks a strength, or the section is not an embankment on soft ground. */
    public OptionalDouble limitingHeight() {
        if (!limitSought && section.foundation() == null && basis.standard() != Standard.NINGXIA) {
            limitSought = true;
            try {
                limitingHeight = sites.stream().mapToDouble(LimitingHeight::of).min();
            } catch (NotEvaluated lack) {
                limitingHeight = OptionalDouble.empty();
            }
        }
        return limitingHeight;
    }

    /** The width of ground that is treated, at the section's mean fill height, in m. */
    public double treatedWidth() {
        return section.crestWidth()
                - embankment.oldCrestWidth()
                + 2 * section.sideSlope() * Math.max(0, section.meanFillHeight());
    }

    /** In m². */
    public double treatedArea() {
        return treatedWidth() * section.length();
    }
}
