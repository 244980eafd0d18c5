package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.ArgSpec;

class UsageTest extends CliTestBase {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
                    generate --biome city --count x             | --count must be a whole number, not 'x'; see 'biomeforge generate --help'
                    generate --biome city --difficulty hard     | --difficulty must be a number, not 'hard'; see
                    generate --biome city --seed 1 --seed 2     | --seed may be given only once; see
                    generate --Biome city                       | unknown option '--Biome'; did you mean '--biome'?
                    pack here --Output a.jar                    | unknown option '--Output'; did you mean '--output'?
                    generate city                               | missing required option: '--biome
                    generate --biome city --grid hex            | 'hex' is one argument too many; a map's kind of grid is
                    list extra                                  | 'extra' is one argument too many; see
                    --plugins here list                         | the command comes first
                    """)
    void aMistakeInTheArgumentsIsToldInPlainWords(String line, String message) {
        assertThat(cli.refused(line)).hasLineCount(1).startsWith("biomeforge: " + message);
    }

    @Test
    void aValueMayFollowAnEqualsSignAndHoldOne() {
        assertThat(cli.ok("generate --biome=city --size=6x4 --seed=a=b --pin=1,1=park --format=json"))
                .isEqualTo(cli.ok("generate --biome city --size 6x4 --seed a=b --pin 1,1=park --format json"))
                .contains("a=b");
        assertThat(cli.ok("generate --help")).contains("--size WxH");
    }

    @Test
    void everyOptionAndArgumentHasASentenceOfHelp() {
        Commands.model().getSubcommands().forEach((name, parser) -> {
            for (ArgSpec argument : parser.getCommandSpec().args()) {
                assertThat(String.join(" ", argument.description()))
                        .as("%s %s", name, argument)
                        .endsWith(".");
            }
            assertThat(cli.ok(name + " --help")).startsWith("Usage: biomeforge " + name);
        });
    }
}
