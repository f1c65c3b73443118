package org.groundwork.infra.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.groundwork.geotech.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class GroundworkTest {

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyCommandAndOptionHasHelpInThatLanguage(Language language) {
        PrintWriter unused = new PrintWriter(new StringWriter());
        CommandLine root = Groundwork.commandLine(new Console(language, unused, unused));
        String expected = language == Language.ZH ? "(?s).*\\p{IsHan}.*" : "(?s)[A-Za-z].*";

        assertThat(root.getSubcommands()).containsKeys("up", "demo");
        for (CommandLine command : root.getSubcommands().values()) {
            assertThat(String.join("", command.getCommandSpec().usageMessage().description()))
                    .as(command.getCommandName())
                    .matches(expected);
            assertThat(command.getCommandSpec().args())
                    .allSatisfy(argument ->
                            assertThat(String.join("", argument.description())).matches(expected));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--lang zh 设计, 无法识别的命令或参数：设计",
        "up --lang=zh --port 八, --port N 不能取“八”",
        "up --lang en --port, Missing: --port N",
        "--lang en, Usage: groundwork"
    })
    void badArgumentsAreRefusedOnStandardErrorWithNoStackTrace(String arguments, String message) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status = Groundwork.run(out, err, arguments.split(" ", -1));

        assertThat(status).isEqualTo(2);
        assertThat(out.size()).isZero();
        assertThat(err.toString(UTF_8)).contains(message).doesNotContain("\tat ");
    }

    @Test
    void theOptionOutranksTheEnvironmentAndChineseIsTheDefault() {
        assertThat(Groundwork.language(new String[] {"up"}, null)).isEqualTo(Language.ZH);
        assertThat(Groundwork.language(new String[] {"up"}, "en_GB")).isEqualTo(Language.EN);
        assertThat(Groundwork.language(new String[] {"up", "--lang", "zh"}, "en"))
                .isEqualTo(Language.ZH);
    }
}
