package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Value;

/** Reads a biome's {@code rules}: a list of entries such as {@code distance: {tiles: inn, min: 6}}. */
final class RuleList {
    private static final int MOST_RULES = 256;

    private record Written(Clause clause, Value place) {}

    private final List<Written> all = new ArrayList<>();

    static RuleList of(Value list) {
        RuleList clauses = new RuleList();
        list.items().forEach(item -> item.attempt(() -> clauses.read(item)));
        new Allowance("the biome has", MOST_RULES, "rules").spend(clauses.all.size());
        return clauses;
    }

    private void read(Value item) {
        if (!item.isMapping()) {
            all.add(new Written(Clause.parse(item.text()), item));
            return;
        }
        item.entries(UnaryOperator.identity()).forEach((rule, entry) -> {
            Map<String, List<String>> settings = new LinkedHashMap<>();
            if (entry.value().isMapping()) {
                entry.value()
                        .entries(UnaryOperator.identity())
                        .forEach((key, setting) ->
                                settings.put(key, setting.value().texts()));
            } else if (!entry.value().isBlank()) {
                settings.put(Clause.UNNAMED, entry.value().texts());
            }
            all.add(new Written(new Clause(rule, settings), entry.key()));
        });
    }

    /** The clauses that their rules accept for the biome. The others are reported. */
    List<Clause> checked(Biome biome, Catalog catalog) {
        List<Clause> accepted = new ArrayList<>();
        for (Written written : all) {
            written.place.attempt(() -> {
                bind(written.clause, biome, catalog);
                accepted.add(written.clause);
            });
        }
        return accepted;
    }

    /**
     * All the clauses.
     *
     * @throws InputException for the first that an installed rule does not accept
     */
    List<Clause> checkedIfInstalled(Biome biome, Catalog catalog) {
        for (Written written : all) {
            try {
                if (catalog.winner(Kind.RULE, written.clause.rule()).isPresent()) {
                    bind(written.clause, biome, catalog);
                }
            } catch (InputException refused) {
                throw refused.at(written.place.place());
            }
        }
        return List.copyOf(all.stream().map(Written::clause).collect(Collectors.toList()));
    }

    private static void bind(Clause clause, Biome biome, Catalog catalog) {
        Rule rule = catalog.get(Kind.RULE, clause.rule(), biome.topology());
        PluginException.guard(Kind.RULE.describe(rule.id()), () -> rule.bind(clause, biome));
    }
}
