package org.groundwork.geotech.method.zhejiang;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.method.DesignCode;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.compaction.HighVacuumCompaction;
import org.groundwork.geotech.method.encased.EncasedPiles;
import org.groundwork.geotech.method.lightweight.LightFill;
import org.groundwork.geotech.method.mixing.MixingPiles;
import org.groundwork.geotech.method.piled.PiledEmbankment;
import org.groundwork.geotech.method.preload.BandDrains;
import org.groundwork.geotech.method.preload.Preloading;
import org.groundwork.geotech.method.preload.VacuumPreloading;
import org.groundwork.geotech.method.shallow.Blanket;
import org.groundwork.geotech.method.shallow.Replacement;
import org.groundwork.geotech.method.solidified.Crust;
import org.groundwork.geotech.method.untreated.NoTreatment;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.jspecify.annotations.Nullable;

/** DB33/T 904, with the methods that the solidification guide and the encased-pile draft add to it. */
public final class ZhejiangCode implements DesignCode {
    private static final List<TreatmentMethod> METHODS = Stream.<List<? extends TreatmentMethod>>of(
                    List.of(new NoTreatment(), Blanket.DRAINAGE),
                    Replacement.methods(),
                    List.of(
                            Blanket.REINFORCED,
                            new Preloading(),
                            new BandDrains(),
                            VacuumPreloading.ALONE,
                            VacuumPreloading.COMBINED),
                    List.of(MixingPiles.WET, MixingPiles.DRY),
                    PiledEmbankment.ALL,
                    LightFill.methods(new BandDrains(), MixingPiles.WET),
                    List.of(MixingPiles.JET, HighVacuumCompaction.METHOD),
                    Crust.methods(MixingPiles.WET, PiledEmbankment.PIPE),
                    EncasedPiles.ALL)
            .<TreatmentMethod>flatMap(List::stream)
            .toList();

    /** The soil to this depth, in m, is what high-vacuum compaction works on. */
    private static final double SURFACE = 3;

    @Override
    public Standard standard() {
        return Standard.DB33;
    }

    @Override
    public List<TreatmentMethod> methods() {
        return METHODS;
    }

    @Override
    public Map<String, @Nullable Object> facts(Setting setting) {
        List<Profile> profiles = setting.sites().stream().map(Site::profile).toList();
        List<SiteZone.Flag> flags = setting.section().flags();
        Set<SoilKind> loose = Set.of(SoilKind.SILT, SoilKind.SAND, SoilKind.FILL);
        Map<String, @Nullable Object> facts = new HashMap<>();
        facts.put("foundation", setting.section().foundation() != null);
        facts.put(
                "crust",
                profiles.stream()
                        .filter(hole -> hole.softThickness() > 0)
                        .mapToDouble(Profile::crust)
                        .min()
                        .orElse(0));
        facts.put(
                "softThickness",
                profiles.stream().mapToDouble(Profile::softThickness).max().orElse(0));
        facts.put(
                "looseSurface",
                profiles.stream()
                        .flatMap(hole -> hole.beds().stream())
                        .allMatch(bed -> bed.top() >= SURFACE
                                || loose.contains(bed.layer().kind())));
        facts.put("liquefiable", flags.contains(SiteZone.Flag.LIQUEFIABLE));
        facts.put("saline", flags.contains(SiteZone.Flag.SALINE));
        return facts;
    }

    @Override
    public List<RouteSummary.Reading> readings(DesignBasis basis) {
        return SoftGroundReadings.of(basis);
    }
}
