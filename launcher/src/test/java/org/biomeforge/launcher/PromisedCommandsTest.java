package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.io.FileFormat;
import org.biomeforge.api.review.Critic;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class PromisedCommandsTest extends CliTestBase {
    @Test
    void noRecordedCommandFlagOrIdIsLostAndNoneAsksForMore() throws IOException {
        List<String> facts = new ArrayList<>();
        Commands.model().getSubcommands().forEach((name, parser) -> describe(name, parser.getCommandSpec(), facts));
        Catalog catalog = Biomeforge.load(Home.builtInBundles()).catalog();
        for (Catalog.Entry entry : catalog.entries()) {
            String name = "built-in " + entry.kind().describe(entry.id());
            facts.add(name);
            if (entry.extension() instanceof FileFormat format) {
                format.endings().forEach(ending -> facts.add(name + " knows ." + ending));
            } else if (entry.extension() instanceof Generator generator) {
                generator.options().keySet().forEach(option -> facts.add(name + " takes " + option));
            } else if (entry.extension() instanceof Critic critic) {
                critic.options().keySet().forEach(option -> facts.add(name + " takes " + option));
            }
        }
        Promises.keep("commands.txt", facts);
    }

    private static void describe(String command, CommandSpec spec, List<String> facts) {
        facts.add(command);
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                String flag = command + " " + name + (option.arity().max() > 0 ? " VALUE" : "");
                facts.add(flag);
                if (option.isMultiValue()) {
                    facts.add(flag + " may repeat");
                }
            }
            if (option.required()) {
                facts.add(command + Promises.REQUIRES + option.longestName());
            }
        }
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            facts.add(command + " argument " + argument.index().min());
            if (argument.required()) {
                facts.add(command + Promises.REQUIRES + "argument "
                        + argument.index().min());
            }
        }
    }

    /** Each line is an exit code and a command. What is printed as JSON must keep its keys. */
    @Test
    void aScriptWrittenForTheReleaseStillRuns() throws IOException {
        Path script = Promises.FROZEN.resolve("script.txt");
        Set<String> facts = new TreeSet<>();
        for (String line : Files.readAllLines(script)) {
            String command = line.substring(2).replace("FROZEN", Promises.FROZEN.toString());
            Cli.Result result = cli.run(command);
            assertThat(result.status()).as("%s: %s", line, result.err()).isEqualTo(line.charAt(0) - '0');
            if (command.contains("--json")) {
                addKeys(line.substring(2) + " prints ", JsonParser.parseString(result.out()), facts);
            }
        }
        Promises.keepFrozen(script, facts);
    }

    /** Each line is a method, a path and perhaps a body. */
    @Test
    void aClientWrittenForTheReleaseIsStillAnswered() throws Exception {
        Path requests = Promises.FROZEN.resolve("requests.txt");
        Set<String> facts = new TreeSet<>();
        try (Served server = new Served(cli, "--biome city")) {
            for (String line : Files.readAllLines(requests)) {
                String[] words = line.split(" ", 3);
                Served.Answer answer = words[0].equals("GET")
                        ? server.get(words[1])
                        : server.post(words[1], words[2].replace("EARLIER", firstSetAside(server)));
                String type =
                        answer.response().headers().firstValue("Content-Type").orElse("");
                facts.add(line + " answers " + answer.status() + " " + type.replaceFirst(";.*", ""));
                if (type.startsWith("application/json")) {
                    String route = words[0] + " " + words[1].replaceFirst("\\?.*", "");
                    addKeys(route + " gives ", JsonParser.parseString(answer.text()), facts);
                }
            }
        }
        Promises.keepFrozen(requests, facts);
    }

    private static String firstSetAside(Served server) {
        return server.table().getAsJsonArray("earlier").asList().stream()
                .map(JsonElement::getAsString)
                .findFirst()
                .orElse("");
    }

    private static void addKeys(String path, JsonElement value, Set<String> facts) {
        // Assets are named by their content, and what these others hold varies with the map that a seed gives.
        if (path.matches(".*\\.(assets|looks|findings|batches|palette|done|undone)")) {
            facts.add(path);
        } else if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((key, member) -> addKeys(path + "." + key, member, facts));
        } else if (value.isJsonArray()) {
            facts.add(path + "[]");
            value.getAsJsonArray().forEach(element -> addKeys(path + "[]", element, facts));
        } else if (value.isJsonPrimitive()) {
            boolean text = value.getAsJsonPrimitive().isString();
            facts.add(path + ": " + (text ? "text" : value.getAsJsonPrimitive().isNumber() ? "number" : "flag"));
        }
    }
}
