package org.biomeforge.png.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.png.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LabelsTest {
    @ParameterizedTest
    @EnumSource
    void everyLabelOfAPartyInACornerIsWholeAndCoversNoOther(Topology topology) {
        List<MapObject> party = new ArrayList<>();
        for (int index = 0; index < 6; index++) {
            party.add(new MapObject(MapObject.HERO, index % 3, index / 3).withText("Hildebrand " + index, ""));
        }
        Piece floor = new Piece("floor", Orientation.UPRIGHT, true, false, Optional.empty());
        TileMap map = TileMap.builder(new Extent(topology, 8, 8, 1), List.of(floor), cell -> 0)
                .story(Story.NONE.withObjects(party))
                .build();

        List<Stamp> stamps = Stamps.of(map, new Picture(map, 40));

        // Each has a token, a line and a label, and the labels are drawn last.
        assertThat(stamps).hasSize(3 * party.size());
        List<Rectangle> labels =
                stamps.stream().skip(2L * party.size()).map(Stamp::bounds).toList();
        for (Rectangle label : labels) {
            assertThat(new Rectangle(320, 320).contains(label)).isTrue();
            assertThat(labels).filteredOn(label::intersects).hasSize(1);
        }
    }

    @Test
    void noTwoLettersLookAlikeAndAccentsAreDropped() {
        StrokeFont font = new StrokeFont(16);

        assertThat("ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789 .,'-!?:()/".chars().mapToObj(letter -> IntStream.range(0, 240)
                        .mapToObj(pixel -> font.cover(Character.toString(letter), pixel % 12, pixel / 12))
                        .toList()))
                .doesNotHaveDuplicates();
        assertThat(StrokeFont.spell("Zoë d’Arc")).contains("ZOE D'ARC");
    }
}
