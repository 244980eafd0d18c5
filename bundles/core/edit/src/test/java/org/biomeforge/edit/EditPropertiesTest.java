package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.ReferenceSolver;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random edits of random maps, judged by the independent checker. */
class EditPropertiesTest extends EngineTestBase {
    private static final List<String> EDITS = List.of("clear", "block", "paint", "reroll", "place", "fog");
    private static final List<String> RULES =
            List.of("count", "distance", "run", "no-loops", "no-dead-ends", "connect");

    private final Trials trials = new Trials(engine);

    @ParameterizedTest
    @EnumSource
    void everyEditLeavesAJoinedMapAndCanBeUndone(Topology topology) {
        trials.run(60, random -> {
            Biome biome = new RandomBiomes(random, topology)
                    .ofPairs(6, 0.8)
                    .paths("none")
                    .build();
            RandomRequests requests = new RandomRequests(random, biome);
            Extent extent = new Extent(
                    topology, 4 + 2 * random.nextInt(5), 4 + 2 * random.nextInt(4), topology.hasLevels() ? 3 : 1);
            Request plain = requests.of(extent).toBuilder()
                    .cellPins(List.of())
                    .budget(50_000)
                    .explainFailure(false)
                    .build();
            Request request = random.nextInt(4) == 0
                    ? plain
                    : requests.withRules(plain, List.of(RULES.get(random.nextInt(RULES.size()))));
            generate(request).ifPresent(map -> editAndUndo(map, request, random));
        });
        trials.expect(10, EDITS.toArray(String[]::new));
        trials.expect(3, "mended", "mended a wrapped map", "changed a large tile", "kept a rule", "broke a rule");
    }

    /** With nothing locked, the widest mend frees all of a tiny map. */
    @ParameterizedTest
    @EnumSource
    void aTileCanBePaintedWhereverExhaustiveSearchFindsRoomForIt(Topology topology) {
        trials.run(150, random -> {
            Biome biome = new RandomBiomes(random, topology)
                    .ofPairs(3, 0.7)
                    .paths("none")
                    .build();
            Request request = new RandomRequests(random, biome)
                    .tiny(7).toBuilder().cellPins(List.of()).build();
            CellPin pin = new CellPin(Cell.of(0, 0), "t" + random.nextInt(3));
            if (ReferenceSolver.solutions(
                            request.toBuilder().cellPins(List.of(pin)).build(), 1)
                    .isEmpty()) {
                return;
            }
            TileMap map = engine.generate(request);
            if (map.at(0).part().isWhole()) {
                TileMap painted = new Terrain(engine, map, biome)
                        .paint(Box.of(pin.cell()), pin.tile(), Optional.empty())
                        .map();
                assertThat(painted.at(0).tile()).isEqualTo(pin.tile());
                assertThat(misfits(painted, request)).isEmpty();
                trials.count(painted.story().done().get(0).cells().size() > 1 ? "mended" : "plain");
            }
        });
        trials.expect(5, "mended", "plain");
    }

    private static Optional<TileMap> generate(Request request) {
        try {
            return Optional.of(engine.generate(request));
        } catch (NoMapException none) {
            return Optional.empty();
        }
    }

    /** An edit may give up frontage, and a rule if it says so. */
    private static List<String> misfits(TileMap map, Request request) {
        return new Checker(request.toBuilder().rules(List.of()).build())
                .violations(map).stream()
                        .filter(violation -> !violation.startsWith("frontage"))
                        .toList();
    }

    private void editAndUndo(TileMap first, Request request, Random random) {
        List<TileMap> maps = new ArrayList<>(List.of(first));
        for (int attempt = 0; attempt < 8; attempt++) {
            TileMap before = maps.get(maps.size() - 1);
            String edit = EDITS.get(random.nextInt(EDITS.size()));
            try {
                Edited edited = edit(before, request.biome(), edit, random);
                assertThat(misfits(edited.map(), request)).as(edit).isEmpty();
                checkObjectsKeptTheirCells(before, edited.map());
                checkRules(before, edited, request);
                maps.add(edited.map());
                count(before, edited);
                trials.count(edit);
            } catch (NoMapException | InputException refused) {
                trials.count("refused");
            }
        }
        TileMap map = maps.get(maps.size() - 1);
        for (int index = maps.size() - 2; index >= 0; index--) {
            map = History.undo(map).map();
            assertSame(map, maps.get(index));
        }
        for (TileMap expected : maps.subList(1, maps.size())) {
            map = History.redo(map).map();
            assertSame(map, expected);
        }
    }

    private static Edited edit(TileMap map, Biome biome, String edit, Random random) {
        Editor editor = new Editor(engine, map, Optional.of(biome), warning -> {});
        Cell cell = map.extent().cell(random.nextInt(map.extent().size()));
        Box around = Box.of(cell).grown(1).within(map.extent().box());
        String tile = "t" + random.nextInt(biome.tiles().size());
        Edited edited =
                switch (edit) {
                    case "paint" -> editor.paint(Box.of(cell), tile, Optional.empty());
                    case "reroll" -> editor.reroll(around, "" + random.nextInt());
                    case "place" -> editor.place(cell, MapObject.CHEST, new Details());
                    case "fog" -> editor.apply(edit, around);
                    default -> editor.apply(edit, Box.of(cell));
                };
        Piece piece = edited.map().at(cell);
        boolean keptForObject = edited.notes().stream().anyMatch(note -> note.startsWith("Kept the cell"));
        boolean isDone =
                switch (edit) {
                    case "clear" -> piece.passable();
                    case "block" -> !piece.passable();
                    case "paint" -> piece.tile().equals(tile);
                    case "fog" ->
                        piece.isBlank()
                                || edited.map().forPlayers().at(cell).tile().equals("fog");
                    default -> true;
                };
        assertThat(isDone || keptForObject).as(edit + " " + cell).isTrue();
        return edited;
    }

    private static Step lastStep(TileMap map) {
        return map.story().done().get(map.story().done().size() - 1);
    }

    private static void checkObjectsKeptTheirCells(TileMap before, TileMap after) {
        if (!lastStep(after).action().equals("clear")) {
            assertThat(before.story().objects())
                    .allMatch(object -> before.at(object.position()).equals(after.at(object.position())));
        }
    }

    private void checkRules(TileMap before, Edited edited, Request request) {
        for (Clause rule : request.rules()) {
            if (holds(rule, before, request) && !lastStep(edited.map()).cells().isEmpty()) {
                boolean named = edited.notes().contains("This breaks the rule '" + rule + "'.");
                assertThat(holds(rule, edited.map(), request))
                        .as(rule + " after " + edited.notes())
                        .isNotEqualTo(named);
                trials.count(named ? "broke a rule" : "kept a rule");
            }
        }
    }

    private static boolean holds(Clause rule, TileMap map, Request request) {
        return !new Checker(request).violations(map).contains(rule.toString());
    }

    private void count(TileMap before, Edited edited) {
        if (edited.notes().get(0).contains("and mended")) {
            trials.count(before.wrap() == Wrap.NONE ? "mended" : "mended a wrapped map");
        }
        if (lastStep(edited.map()).cells().stream()
                .anyMatch(change -> !edited.map().at(change.cell()).part().isWhole())) {
            trials.count("changed a large tile");
        }
    }

    private static void assertSame(TileMap map, TileMap expected) {
        assertThat(pieces(map)).isEqualTo(pieces(expected));
        assertThat(map.story().objects()).isEqualTo(expected.story().objects());
        assertThat(map.story().fog()).isEqualTo(expected.story().fog());
    }
}
