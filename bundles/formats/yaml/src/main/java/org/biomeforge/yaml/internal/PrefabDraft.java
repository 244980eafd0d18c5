package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.RoofStyle;
import org.biomeforge.api.map.Cell;
import org.biomeforge.shared.settlement.Amount;
import org.biomeforge.shared.settlement.PlanMark;
import org.biomeforge.shared.settlement.Prefab;
import org.biomeforge.shared.settlement.PrefabPlan;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** One of a settlement's {@code prefabs} while it is being read. A file that extends another adds to its legend. */
final class PrefabDraft {
    static final Keys<PrefabDraft> KEYS = new Keys<PrefabDraft>("prefab key")
            .with("plans", PrefabDraft::readPlans)
            .with("legend", PrefabDraft::readLegend)
            .with("count", (prefab, value) -> prefab.count = AmountDraft.readCount(value))
            .with("distance", (prefab, value) -> prefab.distance = value.numberWithin(0, 2))
            .with("faces", (prefab, value) -> prefab.faces = NameList.oneOrNone(value))
            .with("near", (prefab, value) -> prefab.near = NameList.oneOrNone(value))
            .with("within", (prefab, value) -> prefab.within = NameList.oneOrNone(value))
            .with("gather", (prefab, value) -> prefab.gather = Scalars.fraction(value))
            .with("clip", (prefab, value) -> prefab.clip = value.flag())
            .with("path", (prefab, value) -> prefab.path = NameList.of(value))
            .with("roof", PrefabDraft::readRoofs)
            .with("room", (prefab, value) -> prefab.room = NameList.oneOrNone(value));

    private static final int MOST_PLANS = 64;

    private final Value name;
    private final Map<String, MarkDraft> legend = new LinkedHashMap<>();
    private final List<RoofStyle> roofs = new ArrayList<>();
    private List<Value> plans = List.of();
    private Amount count = Amount.exactly(1);
    private double distance;
    private NameList faces = NameList.none();
    private NameList near = NameList.none();
    private NameList within = NameList.none();
    private double gather;
    private boolean clip;
    private NameList path = NameList.none();
    private NameList room = NameList.none();

    PrefabDraft(Value name) {
        this.name = name;
    }

    private void readPlans(Value value) {
        if (value.items().size() > MOST_PLANS) {
            throw value.wrong("a prefab has at most " + MOST_PLANS + " plans");
        }
        plans = value.items();
    }

    private void readLegend(Value mapping) {
        mapping.entries(UnaryOperator.identity()).forEach((character, entry) -> {
            if (character.codePointCount(0, character.length()) != 1
                    || character.trim().isEmpty()) {
                entry.key()
                        .error("a legend's key is one character other than a space, not "
                                + Suggestions.quote(character));
            } else {
                entry.value().attempt(() -> legend.put(character, MarkDraft.read(entry.value())));
            }
        });
    }

    private void readRoofs(Value value) {
        roofs.clear();
        if (!value.isNothing()) {
            value.items().forEach(roof -> roof.attempt(() -> roofs.add(RoofDraft.read(roof))));
        }
    }

    List<NameList> tileNames() {
        List<NameList> all = legend.values().stream().map(MarkDraft::tiles).collect(Collectors.toList());
        all.add(path);
        return all;
    }

    Prefab finish(SettlementDraft.Names known, PlanChecker checker) {
        faces.keepKnown("label of a way", known.wayLabels());
        near.keepKnown("way or earlier prefab", known.laidOut());
        within.keepKnown("ring", known.rings());

        room.keepKnown("kind of room", known.rooms());
        if (plans.isEmpty()) {
            name.error("the prefab " + Suggestions.quote(name.text()) + " has no 'plans'");
        }
        if (clip && !(roofs.isEmpty() && faces.texts().isEmpty())) {
            name.error("'clip' could take away a wall or a door, so it cannot go with 'roof' or 'faces'");
        }
        Map<String, PlanMark> marks = new LinkedHashMap<>();
        legend.forEach((character, mark) -> marks.put(character, mark.finish(known)));
        List<PrefabPlan> finished = new ArrayList<>();
        for (Value drawing : plans) {
            drawing.attempt(() -> {
                PrefabPlan plan = readPlan(drawing, marks);
                checker.check(plan);
                finished.add(plan);
            });
        }
        Prefab.Siting siting = new Prefab.Siting(distance, faces.text(), near.text(), within.text(), gather);
        return new Prefab(name.text(), finished, count, siting, clip, path.texts(), roofs, room.text());
    }

    private PrefabPlan readPlan(Value drawing, Map<String, PlanMark> marks) {
        Map<Cell, PlanMark> cells = new LinkedHashMap<>();
        String[] rows = drawing.text().split("\n", -1);
        for (int row = 0; row < rows.length; row++) {
            int[] characters = rows[row].codePoints().toArray();
            for (int column = 0; column < characters.length; column++) {
                String character = new String(Character.toChars(characters[column]));
                if (!character.equals(" ")) {
                    Cell cell = Cell.of(column, row);
                    cells.put(cell, markAt(cell, character, marks, drawing));
                }
            }
        }
        PrefabPlan plan = new PrefabPlan(cells);
        if (!faces.texts().isEmpty()) {
            checkEntrance(plan, drawing);
        }
        return plan;
    }

    private static PlanMark markAt(Cell cell, String character, Map<String, PlanMark> marks, Value drawing) {
        PlanMark mark = marks.get(character);
        String where = Suggestions.quote(character) + " at " + cell.x() + "," + cell.y() + " of this plan";
        if (mark == null) {
            throw drawing.wrong("the legend has no entry for " + where);
        }
        if (mark.tiles().isEmpty()) {
            throw drawing.wrong("no tile is left for " + where);
        }
        return mark;
    }

    private static void checkEntrance(PrefabPlan plan, Value drawing) {
        if (plan.marks().values().stream().filter(PlanMark::entrance).count() != 1) {
            throw drawing.wrong("a plan that faces a way needs exactly one cell whose legend says 'entrance: true'");
        }
        Cell entrance = plan.entrance().get();
        if (plan.marks().keySet().stream().anyMatch(cell -> cell.x() == entrance.x() && cell.y() > entrance.y())) {
            throw drawing.wrong("a plan's entrance opens to the south, so nothing may be drawn below it");
        }
    }
}
