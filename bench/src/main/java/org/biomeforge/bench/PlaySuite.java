package org.biomeforge.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Exploration;
import org.biomeforge.edit.Journey;
import org.biomeforge.edit.Moves;
import org.biomeforge.edit.PlayerActions;
import org.biomeforge.wfc.Biomeforge;

/** The cost of a player's move with line of sight, against that of the same move with sight turned off. */
final class PlaySuite {
    private static final int SIDE = 64;
    private static final int MOVES = 60;
    private static final String HERO = "hero";

    /** A move of a game that was played beforehand. */
    private record Move(TileMap map, Cell to) {
        /** Gives the players' view after it. */
        TileMap make() {
            return new PlayerActions(map, HERO).walk(to).map().forPlayers();
        }
    }

    private PlaySuite() {}

    static void run() {
        Engine engine = Biomeforge.load();
        Bench.row("| Biome | Map | Cells walked | ms with sight | ms without | Ratio |%n|---|---|--:|--:|--:|--:|");
        for (String name : List.of("dungeon", "forest", "desert", "realm", "citadel")) {
            Biome biome = engine.biome("biomes/" + name);
            TileMap map = engine.generate(Request.of(biome)
                    .generator(Biome.USUAL_GENERATOR)
                    .size(SIDE, SIDE, biome.extent().levels())
                    .seed("1")
                    .build());
            List<Move> seeing = game(withHero(map));
            List<Move> blind = seeing.stream()
                    .map(move -> new Move(Exploration.sight(move.map, Sight.OFF).map(), move.to))
                    .toList();
            double walked = seeing.stream()
                    .mapToInt(move -> new PlayerActions(move.map, HERO)
                                    .walk(move.to)
                                    .route()
                                    .size()
                            - 1)
                    .average()
                    .orElseThrow();
            double[] micros = AlternatingTimer.micros(List.of(job(seeing), job(blind)));
            Bench.row(
                    "| %s | %s %s | %.0f | %.1f | %.1f | %.1f |",
                    name,
                    map.extent(),
                    map.topology(),
                    walked,
                    micros[0] / 1000,
                    micros[1] / 1000,
                    micros[0] / micros[1]);
        }
    }

    /** Makes the moves of one game on a map, one at each call. */
    static LongUnaryOperator movesWithSight(TileMap map) {
        return job(game(withHero(map)));
    }

    /** The hero arrives as it would from another map: at the spawn, or else in the middle. */
    private static TileMap withHero(TileMap map) {
        MapObject hero = new MapObject(MapObject.HERO, 0, 0).withFigure(Figure.PLAIN.withId(HERO));
        TileMap home =
                map.toBuilder().story(Story.NONE.withObjects(List.of(hero))).build();
        return Journey.of(home, "", map).arrived().map();
    }

    /** The hero goes to any cell that it knows a way to, however far. */
    private static List<Move> game(TileMap start) {
        Random random = new Random(1);
        List<Move> moves = new ArrayList<>();
        TileMap map = Exploration.explore(start).map();
        while (moves.size() < MOVES) {
            PlayerActions player = new PlayerActions(map, HERO);
            int own = Moves.figure(map, HERO).cell(map.extent());
            int[] goals =
                    player.reachable().stream().filter(cell -> cell != own).toArray();
            Cell to = map.extent().cell(goals[random.nextInt(goals.length)]);
            moves.add(new Move(map, to));
            map = player.walk(to).map();
        }
        return moves;
    }

    private static LongUnaryOperator job(List<Move> moves) {
        return turn -> moves.get((int) (turn % MOVES)).make().palette().size();
    }
}
