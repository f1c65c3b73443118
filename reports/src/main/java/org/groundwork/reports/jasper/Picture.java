package org.groundwork.reports.jasper;

import java.awt.geom.Dimension2D;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.util.SimpleDimension2D;
import net.sf.jasperreports.renderers.AbstractRenderer;
import net.sf.jasperreports.renderers.DimensionRenderable;
import org.groundwork.reports.drawing.Drawing;

/** A drawing as the value of an image element, which stretches to its height. It is never scaled. */
final class Picture extends AbstractRenderer implements DimensionRenderable {
    private static final long serialVersionUID = 1L;

    private final transient Drawing drawing;

    Picture(Drawing drawing) {
        this.drawing = drawing;
    }

    Drawing drawing() {
        return drawing;
    }

    /** It claims the least width, so that no element is too narrow and shortens it in proportion. */
    @Override
    public Dimension2D getDimension(JasperReportsContext context) {
        return new SimpleDimension2D(1, Math.ceil(drawing.height() / Drawing.POINT - 1e-6));
    }
}
