package org.groundwork.reports.jasper;

import net.sf.jasperreports.engine.JRCommonText;
import net.sf.jasperreports.engine.JRFont;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.fill.JRMeasuredText;
import net.sf.jasperreports.engine.fill.JRTextMeasurer;
import net.sf.jasperreports.engine.util.JRTextMeasurerFactory;
import org.groundwork.reports.type.Paragraph;
import org.jspecify.annotations.Nullable;

/**
 * Measures the templates' text with the code that later prints it. JasperReports' own measurer uses AWT, which needs
 * the machine's fonts, can break lines elsewhere than the PDF does, and cuts off what does not fit.
 */
public final class TextMeasurers implements JRTextMeasurerFactory {
    /** In points. Text shrinks instead of stretching further, so that any band fits an empty page. */
    private static final int TALLEST = 480;

    @Override
    public JRTextMeasurer createMeasurer(JasperReportsContext context, JRCommonText element) {
        return (styled, start, stretch, indent, mayStretch) -> {
            String text = styled.getText();
            JRLineBox box = element.getLineBox();
            int padding = box.getTopPadding() + box.getBottomPadding();
            int own = element.getHeight() - padding;
            if (!mayStretch) {
                return new Measured(own, text.length());
            }
            Paragraph set = Paragraph.wrap(
                    TemplateText.read(element, text),
                    TemplateText.face(element instanceof JRFont font && font.isBold()),
                    element.getFontSize(),
                    element.getWidth() - box.getLeftPadding() - box.getRightPadding());
            int needed = (int) Math.min(TALLEST, Math.ceil(set.height()));
            return needed <= own + stretch ? new Measured(needed, text.length()) : new Measured(own, start);
        };
    }

    /** All of a text or none of it: what has no room moves whole to the next column. */
    private record Measured(int height, int end) implements JRMeasuredText {
        @Override
        public float getTextHeight() {
            return height;
        }

        @Override
        public int getTextOffset() {
            return end;
        }

        @Override
        public float getLeadingOffset() {
            return 0;
        }

        @Override
        public float getLineSpacingFactor() {
            return (float) Paragraph.LEADING;
        }

        @Override
        public float getTextWidth() {
            return 0;
        }

        @Override
        public float getAverageCharWidth() {
            return 0;
        }

        @Override
        public boolean isLeftToRight() {
            return true;
        }

        @Override
        public boolean isParagraphCut() {
            return false;
        }

        @Override
        public @Nullable String getTextSuffix() {
            return null;
        }

        @Override
        public short @Nullable [] getLineBreakOffsets() {
            return null;
        }
    }
}
