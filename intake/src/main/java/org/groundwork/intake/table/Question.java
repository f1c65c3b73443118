package org.groundwork.intake.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What must be asked about a column before it can be read.
 *
 * @param choices the likely meanings
 */
record Question(Text text, List<Term> choices) {
    private static final Map<Pattern, Question> DOUBTFUL = Map.of(
            Pattern.compile("cc"),
            about(
                    "Cc 是压缩指数还是曲率系数？",
                    "Is Cc the compression index, or the coefficient of curvature?",
                    SoilParameter.COMPRESSION_INDEX),
            Pattern.compile("(cu|剪切强度|抗剪强度)(kpa)?"),
            about("这是十字板抗剪强度吗？", "Is this the vane strength?", SoilParameter.VANE_STRENGTH),
            Pattern.compile("(渗透系数k?(20)?|k(20)?|permeability)(cm/s|m/s|m/d)?|.*渗透系数单位未注明"),
            about(
                    "这是竖向还是水平渗透系数？单位是什么？",
                    "Is this the vertical or the horizontal permeability, and in which unit?",
                    SoilParameter.VERTICAL_PERMEABILITY,
                    SoilParameter.HORIZONTAL_PERMEABILITY),
            Pattern.compile("锥头阻力单位未注明"),
            about("锥头阻力的单位是 MPa 还是 kPa？", "Is the cone resistance in MPa or in kPa?", SoilParameter.CONE_RESISTANCE));

    /** For a heading that is not read because it has more than one meaning in the trade; otherwise null. */
    static @Nullable Question of(String heading) {
        String words = Measure.Scaled.of(heading).words();
        return DOUBTFUL.entrySet().stream()
                .filter(doubt -> doubt.getKey().matcher(words).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** Why a column that is recognised cannot be read, with what it may mean. */
    static Question of(Column column, Text cause) {
        Stream<Term> choices = switch (column.term().field()) {
            case WATER ->
                Stream.of(Field.WATER_DEPTH, Field.WATER_LEVEL, Field.WATER_STRIKE)
                        .map(Term::of);
            case COHESION -> Arrays.stream(ShearTest.values()).map(test -> Term.of(test.cohesion()));
            case FRICTION -> Arrays.stream(ShearTest.values()).map(test -> Term.of(test.friction()));
            default -> Stream.of(column.term());
        };
        return new Question(cause, choices.toList());
    }

    private static Question about(String zh, String en, SoilParameter... choices) {
        return new Question(
                new Text(zh, en), Arrays.stream(choices).map(Term::of).toList());
    }
}
