package org.groundwork.intake;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.text.Language;

/** Small made-up files, and ways to read them. */
final class Fixtures {
    static final Path EXAMPLE = Path.of("..", "examples", "zhejiang-expressway");
    static final ProjectSettings PLAIN = ProjectSettings.of("test", "", RoadClass.EXPRESSWAY);
    static final String ROUTE = "桩号,填土高度,路基宽度,边坡坡率\nK0+000,3,26,1.5\nK0+200,3,26,1:1.5\n";
    static final String HOLES = "孔号,桩号,孔口高程,稳定水位高程\nZK1,K0+050,3.5,2.7\n";
    static final String STRATA = "孔号,层号,岩土名称,层底深度\nZK1,①,粉质黏土,2\n,②1,淤泥,10\n,③,中砂,20\n";

    /** Two holes 100 m apart, and one oedometer test that is unloaded and loaded again. */
    static final String AGS = """
            "GROUP","ABBR"
            "HEADING","ABBR_HDNG","ABBR_CODE","ABBR_DESC"
            "UNIT","","",""
            "DATA","GEOL_LEG","202","Silty CLAY"

            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GL"
            "UNIT","","m","m","m"
            "DATA","A","1000","2000","5"
            "DATA","B","1060","2080","6"

            "GROUP","GEOL"
            "HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC","GEOL_LEG"
            "UNIT","","m","m","",""
            "DATA","A","0","8","Soft CLAY, with 2" bands
            of sand","202"
            "DATA","B","0","9","Soft CLAY","202"

            "GROUP","CONS"
            "HEADING","LOCA_ID","SAMP_TOP","CONS_INCN","CONS_IVR","CONS_INCF","CONS_INCE","CONS_CVRT","CONS_CVLG"
            "UNIT","","m","","","kPa","","m2/yr","m2/yr"
            "DATA","A","3","1","1.500","50","1.41","9","9"
            "DATA","A","3","2","1.406","100","1.30","6.31152","3.15576"
            "DATA","A","3","3","1.300","25","1.34","",""
            "DATA","A","3","4","1.340","100","1.29","1","1"
            "DATA","A","3","5","1.290","400","1.00","2","2"
            """;

    /** Tabs are written as commas here. */
    static final String LIZHENG = """
            ;钻孔数据
            #ZK#J1,取土孔,1000,2000,,3.5,,12
            #TC#填土,2.0,0,1.0,0.0
            #TC#淤泥,12.0,10,2.0,1.0
            #ZK#J1
            #QY#1-1,4.0,0.2,0,1.70,2.72,50,0
            #BG#6.3,,,,,,3
            #BG#8.3,,,,,,40,,,,0
            #JT#5.0,2,450,8
            #DT#0.1,1.0
            #SW#1.5,0
            #SW#0.8,1.0
            """.replace(',', '\t');

    private Fixtures() {}

    /** Named 1.csv, 2.csv and so on. */
    static List<SourceFile> files(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(i -> new SourceFile((i + 1) + ".csv", texts[i].getBytes(StandardCharsets.UTF_8)))
                .toList();
    }

    static Survey read(String... texts) {
        return Intake.read(files(texts));
    }

    static Site build(String... texts) {
        return Intake.build(files(texts), PLAIN);
    }

    static ProjectSettings with(List<ProjectSettings.LayerEntry> layers, List<ProjectSettings.HoleEntry> holes) {
        return new ProjectSettings("test", "", PLAIN.stage(), PLAIN.basis(), layers, holes);
    }

    static List<String> errors(List<Problem> problems) {
        return problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .map(problem -> problem.describe(Language.EN))
                .toList();
    }
}
