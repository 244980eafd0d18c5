package org.biomeforge.train;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.biomeforge.kit.Sheet;
import org.biomeforge.train.ppo.Learner;

/** What each round of a run saw. */
public final class LearningCurve {
    private static final int POINTS = 80;
    private static final int WIDTH = 900;
    private static final int PANEL = 220;
    private static final int LEFT = 70;
    private static final int GAP = 60;
    private static final Color LINE = new Color(0x2f7fd6);

    private final List<Learner.Round> rounds = new ArrayList<>();
    private long steps;

    /** From the text that {@link #toCsv} gives. */
    static LearningCurve parse(String csv) {
        LearningCurve curve = new LearningCurve();
        csv.lines().skip(1).map(line -> line.split(",")).forEach(row -> {
            int episodes = Integer.parseInt(row[1]);
            long steps = Long.parseLong(row[0]) - curve.steps;
            curve.add(new Learner.Round(steps, episodes, Double.parseDouble(row[2]) * episodes, (int)
                    Math.round(Double.parseDouble(row[3]) * episodes)));
        });
        return curve;
    }

    void add(Learner.Round round) {
        rounds.add(round);
        steps += round.steps();
    }

    int rounds() {
        return rounds.size();
    }

    public long steps() {
        return steps;
    }

    public long episodes() {
        return rounds.stream().mapToLong(Learner.Round::episodes).sum();
    }

    /** The share of episodes that were successes in the latest rounds. */
    public double recentSuccess() {
        return mean(rounds.subList(Math.max(0, rounds.size() - 10), rounds.size()), Learner.Round::successes);
    }

    private static double mean(List<Learner.Round> some, ToDoubleFunction<Learner.Round> total) {
        return some.stream().mapToDouble(total).sum()
                / Math.max(1, some.stream().mapToInt(Learner.Round::episodes).sum());
    }

    String toCsv(String episodes) {
        StringBuilder csv = new StringBuilder("steps," + episodes + ",reward,success\n");
        long soFar = 0;
        for (Learner.Round round : rounds) {
            soFar += round.steps();
            csv.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%.4f,%.4f\n",
                    soFar,
                    round.episodes(),
                    mean(List.of(round), Learner.Round::reward),
                    mean(List.of(round), Learner.Round::successes)));
        }
        return csv.toString();
    }

    Sheet draw(String title, String successes) {
        Sheet sheet = new Sheet(WIDTH, 2 * (PANEL + GAP) + 70);
        sheet.label(title, LEFT, 28, 16, Sheet.INK);
        String heading = Character.toUpperCase(successes.charAt(0)) + successes.substring(1) + ", %";
        panel(sheet, heading, smoothed(round -> 100.0 * round.successes()), 70, true);
        panel(sheet, "Mean reward", smoothed(Learner.Round::reward), 70 + PANEL + GAP, false);
        return sheet;
    }

    private double[] smoothed(ToDoubleFunction<Learner.Round> total) {
        int points = Math.min(POINTS, rounds.size());
        return IntStream.range(0, points)
                .mapToDouble(point -> mean(
                        rounds.subList(rounds.size() * point / points, rounds.size() * (point + 1) / points), total))
                .toArray();
    }

    private void panel(Sheet sheet, String name, double[] values, int top, boolean percent) {
        double least = percent ? 0 : Math.floor(Arrays.stream(values).min().orElse(0));
        double most = percent ? 100 : Math.floor(Arrays.stream(values).max().orElse(0)) + 1;
        int across = WIDTH - LEFT - 70;
        sheet.label(name, LEFT, top - 12, 13, Sheet.INK);
        for (int tick = 0; tick <= 4; tick++) {
            int y = top + PANEL - PANEL * tick / 4;
            sheet.pen().setColor(Sheet.RULE);
            sheet.pen().fillRect(LEFT, y, across, 1);
            sheet.label(
                    String.format(Locale.ROOT, percent ? "%.0f" : "%.2f", least + (most - least) * tick / 4),
                    20,
                    y + 5,
                    12,
                    Sheet.FAINT);
            sheet.label(
                    String.format(Locale.ROOT, tick == 0 ? "%,d steps" : "%,d", steps * tick / 4),
                    LEFT + across * tick / 4 - 28,
                    top + PANEL + 20,
                    12,
                    Sheet.FAINT);
        }
        Path2D line = new Path2D.Double();
        for (int point = 0; point < values.length; point++) {
            double x = LEFT + across * (point + 0.5) / values.length;
            double y = top + PANEL - PANEL * (values[point] - least) / (most - least);
            if (point == 0) {
                line.moveTo(x, y);
            }
            line.lineTo(x, y);
        }
        sheet.pen().setColor(LINE);
        sheet.pen().setStroke(new BasicStroke(2.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        sheet.pen().draw(line);
    }
}
