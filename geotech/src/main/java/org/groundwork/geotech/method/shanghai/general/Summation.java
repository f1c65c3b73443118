package org.groundwork.geotech.method.shanghai.general;

import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.ground.Layer;

/** Settlement by layerwise summation (3.0.4), with the modulus that a treatment gives the ground that it reaches. */
public final class Summation {
    private static final Formula PRESSURE =
            Formula.of("引起沉降的基底附加压力", "added pressure that causes settlement", "3.0.4", "p_0", "", "kPa");
    private static final Formula TOTAL = Formula.of(
            "最终沉降（处理区与其下土层）",
            "final settlement, of the treated zone and the rest",
            "3.0.4",
            "s",
            "[ψ_s] × ([s_1] + [s_2])",
            "mm");

    /** The modulus of treated ground in MPa, from the secant modulus of its soil. */
    @FunctionalInterface
    public interface Modulus {
        double of(Layer layer, double natural, Needs needs);
    }

    /**
     * The treated ground, between two depths in m.
     *
     * @param extraWeight by how many kPa it outweighs the soil that it replaces
     */
    public record Treated(double top, double bottom, double extraWeight, Modulus modulus) {
        public static final Treated NONE = new Treated(0, 0, 0, (layer, natural, needs) -> natural);
    }

    private Summation() {}

    /** In mm. */
    public static Remedy.Settled of(Subsoil soil, Treated treated, Needs needs, Assessment assessment) {
        double factor = soil.works().factor(Factor.SH_SETTLEMENT_FACTOR, needs);
        return of(soil, soil.laminae(), treated, factor, needs, assessment);
    }

    /** Of the given laminae, under an empirical factor. */
    public static Remedy.Settled of(
            Subsoil soil,
            List<Subsoil.Lamina> laminae,
            Treated treated,
            double factor,
            Needs needs,
            Assessment assessment) {
        double pressure = soil.drivingPressure(needs);
        double heavier = pressure > 0 ? 1 + Math.max(0, treated.extraWeight) / pressure : 1;
        TableBuilder table = new TableBuilder("分层总和", "Layerwise summation")
                .column("地层", "Layer")
                .symbols("z (m)", "h (m)", "σ_c (kPa)", "Δσ (kPa)", "E_s (MPa)", "E_sp (MPa)", "Δs (mm)");
        double inside = 0;
        double outside = 0;
        for (Subsoil.Lamina lamina : laminae) {
            Layer layer = lamina.soil().layer();
            double share = lamina.share(treated.top, treated.bottom);
            double work = lamina.stress() * lamina.thickness();
            double natural = work / Math.max(lamina.natural(), 1e-9);
            double modulus = share > 0 ? treated.modulus.of(layer, natural, needs) : natural;
            double improved = share > 0 && work > 0 ? share * work / modulus : 0;
            double rest = (1 - share) * lamina.natural() * heavier;
            inside += improved;
            outside += rest;
            if (assessment.recording()) {
                table.row(
                        layer.code(),
                        lamina.bottom(),
                        lamina.thickness(),
                        lamina.soil().initial(),
                        lamina.stress(),
                        natural,
                        share > 0 ? (Object) modulus : "—",
                        improved + rest);
            }
        }
        needs.verify();
        assessment.table(table::build);
        assessment.step(PRESSURE, pressure);
        double total = assessment.step(TOTAL, factor * (inside + outside), factor, inside, outside);
        return new Remedy.Settled(total, total, List.of(), 0);
    }
}
