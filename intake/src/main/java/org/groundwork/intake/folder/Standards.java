package org.groundwork.intake.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.sheet.Spelling;

/** A project's governing standard and the additions to it, as a person names them. */
public record Standards(Standard governing, List<Standard> additions) {
    static final Standards USUAL = new Standards(Standard.DB33, List.of());

    private static final Pattern SEPARATOR = Pattern.compile("[,，、;；+]");
    private static final Map<Standard, String> OTHER_NAMES = Map.of(
            Standard.DB33, "db33t?904(2021)?|zhejiang|浙江",
            Standard.NINGXIA, "宁夏|(湿陷性)?黄土|loess",
            Standard.SHANGHAI, "dgtj08(40(2010)?)?|上海",
            Standard.SOLIDIFICATION, "(就地)?固化",
            Standard.ENCASED, "cecs|约束桩");

    /** From a list of names. Without a governing standard among them, the usual one governs. */
    public static Standards parse(String names) {
        List<Standard> named = named(names);
        List<Standard> governing = named.stream().filter(Standard::governs).toList();
        if (governing.size() > 1) {
            throw new InputException("一个项目只有一部主导标准", "a project has only one governing standard");
        }
        return new Standards(
                governing.isEmpty() ? USUAL.governing : governing.get(0),
                named.stream().filter(standard -> !standard.governs()).toList());
    }

    Standards adding(String names) {
        List<Standard> named = named(names);
        if (named.stream().anyMatch(Standard::governs)) {
            throw new InputException("additions 只能是 %s", "the additions can only be %s", choices(false));
        }
        return new Standards(
                governing,
                Stream.concat(additions.stream(), named.stream()).distinct().toList());
    }

    static String key(Standard standard) {
        return standard.name().toLowerCase(Locale.ROOT);
    }

    static Text choices(boolean governing) {
        return Text.list(Arrays.stream(Standard.values())
                .filter(standard -> standard.governs() == governing)
                .map(standard -> new Text("%s（%s）", "%s (%s)").with(key(standard), standard.label()))
                .toList());
    }

    private static List<Standard> named(String names) {
        return SEPARATOR
                .splitAsStream(names)
                .filter(name -> !name.isBlank())
                .map(Standards::find)
                .distinct()
                .toList();
    }

    private static Standard find(String name) {
        String typed = plain(name);
        return Arrays.stream(Standard.values())
                .filter(standard -> typed.matches(OTHER_NAMES.getOrDefault(standard, "(?!)"))
                        || Stream.of(
                                        standard.name(),
                                        standard.code(),
                                        standard.label().zh(),
                                        standard.label().en())
                                .anyMatch(known -> plain(known).equals(typed)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "不支持标准“%s”：可用 %s；另可增加 %s",
                        "the standard \"%s\" is not supported: use %s; and add any of %s",
                        Spelling.quote(name.strip()),
                        choices(true),
                        choices(false)));
    }

    private static String plain(String name) {
        return Spelling.key(name).replaceAll("[-/_]", "");
    }
}
