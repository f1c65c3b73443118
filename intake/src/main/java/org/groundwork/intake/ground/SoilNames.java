package org.groundwork.intake.ground;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.intake.sheet.Spelling;

/** Tells the kind of a soil from its name, in which the last noun is the soil and what comes before qualifies it. */
final class SoilNames {
    private static final Pattern MADE =
            Pattern.compile("填土|填筑土|耕土|[耕种]植土|表土|made ?ground|topsoil|\\bfill\\b|concrete|bitum|asphalt|tarmac");
    private static final Pattern DECOMPOSED = Pattern.compile("全风化|残积|completely weathered|residual");
    private static final Pattern ASIDE = Pattern.compile("(?<=.)([夹混(,，;与]| with | and (?!gravel)).*");
    private static final Pattern CAPITALS =
            Pattern.compile("\\b(CLAY|SILT|SAND|GRAVEL|PEAT|COBBLES?|BOULDERS?|[A-Z]+STONE|CHALK)\\b");
    private static final Map<SoilKind, Pattern> NOUNS = new EnumMap<>(Map.of(
            SoilKind.CLAY, Pattern.compile("(?<!轻亚)黏土|黏性土|淤泥(?!质)|淤泥质土|软土|\\b(clay|mud)\\b"),
            SoilKind.SILT, Pattern.compile("粉土|亚砂土|轻亚黏土|黄土(?!状)|\\bloess\\b|\\bsilt\\b"),
            SoilKind.ORGANIC, Pattern.compile("泥炭(质土|土)?|有机质土|\\b(peat|organic soil)\\b"),
            SoilKind.SAND, Pattern.compile("砂(?![质岩])|\\bsand\\b"),
            SoilKind.GRAVEL, Pattern.compile("砾(?![质岩])|[卵碎漂块]石|\\b(gravel|cobbles?|boulders?)\\b"),
            SoilKind.ROCK,
                    Pattern.compile("岩|(rock|[a-z]stone|granite|basalt|shale|slate|schist|gneiss|tuff|chalk)\\b")));

    private SoilNames() {}

    static SoilKind kind(String name) {
        String text = Spelling.fold(name);
        if (MADE.matcher(text).find()) {
            return SoilKind.FILL;
        }
        // British logs write the principal soil in capitals.
        Matcher principal = CAPITALS.matcher(name);
        boolean marked = !name.equals(name.toUpperCase(Locale.ROOT)) && principal.find();
        String main =
                marked ? Spelling.fold(principal.group()) : ASIDE.matcher(text).replaceFirst("");
        SoilKind kind = SoilKind.UNKNOWN;
        int last = 0;
        for (Map.Entry<SoilKind, Pattern> nouns : NOUNS.entrySet()) {
            Matcher noun = nouns.getValue().matcher(main);
            while (noun.find()) {
                if (noun.end() > last) {
                    last = noun.end();
                    kind = nouns.getKey();
                }
            }
        }
        return kind == SoilKind.ROCK && DECOMPOSED.matcher(text).find() ? SoilKind.UNKNOWN : kind;
    }
}
