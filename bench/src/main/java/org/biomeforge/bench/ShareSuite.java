package org.biomeforge.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.Biomeforge;

/** How near shares come to their wishes. */
final class ShareSuite {
    private static final int SHARE_SIDE = 48;
    private static final int SHARE_SEEDS = 50;

    private static final List<String> WISHES = List.of(
            "forest pines 0.5",
            "forest pines 0.02",
            "forest meadow 0.4",
            "forest trail 0.3",
            "forest lake 0.05",
            "desert cactus 0.25",
            "desert pyramid 0.2",
            "desert mesa 0.05",
            "city park 0.3",
            "city street 0.08",
            "city inn 0.2");

    private final Engine engine = Biomeforge.load();

    private ShareSuite() {}

    static void run() {
        Bench.row("| Biome | Tile | Wish | By its weight | With `share` |%n|---|---|--:|--:|--:|");
        ShareSuite suite = new ShareSuite();
        for (String wish : WISHES) {
            String[] words = wish.split(" ");
            Request.Builder request = suite.request("biomes/" + words[0], SHARE_SIDE);
            double plain = suite.share(request, words[1]);
            request.rules(List.of(Clause.parse("share " + words[1] + " of=" + words[2])));
            Bench.row(
                    "| %s | %s | %s | %.3f | %.3f |",
                    words[0], words[1], words[2], plain, suite.share(request, words[1]));
        }
    }

    private Request.Builder request(String biome, int side) {
        return Request.of(engine.biome(biome)).size(side, side);
    }

    private double share(Request.Builder request, String tile) {
        long cells = 0;
        for (int seed = 1; seed <= SHARE_SEEDS; seed++) {
            TileMap map = engine.generate(request.seed(Integer.toString(seed)).build());
            cells += IntStream.range(0, SHARE_SIDE * SHARE_SIDE)
                    .filter(cell -> map.at(cell).tile().equals(tile))
                    .count();
        }
        return (double) cells / SHARE_SEEDS / (SHARE_SIDE * SHARE_SIDE);
    }
}
