package org.biomeforge.course.racing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.course.Course;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Run;
import org.biomeforge.course.Site;

/** A course of the racing game. It sets out level, toward the north. */
public final class Road extends Course {
    private final List<Arc> arcs = new ArrayList<>();
    private final double bankPerCurvature;
    private Point end;
    private double heading;
    private double length;

    public Road(Physics physics, Site site) {
        super(physics, site);
        end = site.start();
        bankPerCurvature = StrictMath.tan(Math.toRadians(physics.get(Car.BANKING))) / RoadBuilder.TIGHTEST.curvature();
    }

    public void add(Stretch stretch) {
        add(next(stretch));
    }

    /** Where a stretch would lie if it were added. */
    Arc next(Stretch stretch) {
        return new Arc(stretch, end, heading, length, bankPerCurvature);
    }

    void add(Arc arc) {
        if (!arcs.isEmpty()) {
            arc.follow(arcs.get(arcs.size() - 1));
        }
        arcs.add(arc);
        end = arc.end();
        heading = arc.headingAt(arc.length());
        length += arc.length();
    }

    public Arc arc(int index) {
        return arcs.get(index);
    }

    public double width() {
        return physics().get(Car.ROAD_WIDTH);
    }

    Point end() {
        return end;
    }

    double heading() {
        return heading;
    }

    public double length() {
        return length;
    }

    @Override
    public int size() {
        return arcs.size();
    }

    @Override
    public Point endOf(int segment) {
        return arc(segment).end();
    }

    @Override
    public Map<String, Double> describe(int segment) {
        Stretch stretch = arc(segment).stretch;
        Map<String, Double> numbers = new LinkedHashMap<>();
        numbers.put("length", stretch.length());
        numbers.put("turn", stretch.turn());
        numbers.put("rise", stretch.rise());
        return numbers;
    }

    @Override
    public List<Map<String, Double>> measures() {
        return arcs.stream()
                .map(arc -> Map.of(
                        "length", arc.length(),
                        "turn", Math.abs(arc.stretch.turn()),
                        "rise", Math.abs(arc.stretch.rise())))
                .toList();
    }

    @Override
    public Run newRun() {
        return new Car(this);
    }

    @Override
    public Run newRunAfter(int segment) {
        Car car = new Car(this);
        car.enter(segment + 1);
        return car;
    }
}
