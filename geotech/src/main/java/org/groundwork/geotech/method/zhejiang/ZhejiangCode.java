package org.groundwork.geotech.method.zhejiang;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.method.DesignCode;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.mixing.MixingPiles;
import org.groundwork.geotech.method.piled.PiledEmbankment;
import org.groundwork.geotech.method.preload.BandDrains;
import org.groundwork.geotech.method.preload.Preloading;
import org.groundwork.geotech.method.untreated.NoTreatment;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

/** DB33/T 904, with the methods that the solidification guide and the encased-pile draft add to it. */
public final class ZhejiangCode implements DesignCode {
    private static final List<TreatmentMethod> METHODS =
            List.of(new NoTreatment(), new Preloading(), new BandDrains(), new MixingPiles(), new PiledEmbankment());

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
        return Map.of();
    }

    @Override
    public List<RouteSummary.Reading> readings(DesignBasis basis) {
        return SoftGroundReadings.of(basis);
    }
}
