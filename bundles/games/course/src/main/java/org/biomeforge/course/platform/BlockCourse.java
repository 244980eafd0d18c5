package org.biomeforge.course.platform;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.course.Course;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Run;
import org.biomeforge.course.Site;

/** A course of the platform game. The run starts on its first block, and ends on its last. */
public final class BlockCourse extends Course {
    private final List<Block> blocks = new ArrayList<>();
    private int firstNumber = 1;

    public BlockCourse(Physics physics, Site site) {
        super(physics, site);
    }

    public void add(Block block) {
        blocks.add(block);
    }

    /** Adds a first block that the course's file lacks. The others keep the numbers that they have there. */
    public void addUnlisted(Block start) {
        add(start);
        firstNumber = 0;
    }

    @Override
    public int numberOf(int segment) {
        return firstNumber + segment;
    }

    public Block block(int index) {
        return blocks.get(index);
    }

    /** From the middle of the block before, as seen from above. */
    double distanceTo(int index) {
        return block(index - 1).distanceTo(block(index).x(), block(index).z());
    }

    @Override
    public int size() {
        return blocks.size();
    }

    @Override
    public Point endOf(int segment) {
        return block(segment).top();
    }

    @Override
    public Map<String, Double> describe(int segment) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        numbers.put("x", block(segment).x());
        numbers.put("y", block(segment).y());
        numbers.put("z", block(segment).z());
        numbers.put("size", block(segment).size());
        return numbers;
    }

    @Override
    public List<Map<String, Double>> measures() {
        return IntStream.range(1, size())
                .mapToObj(index -> Map.of(
                        "distance", distanceTo(index),
                        "size", block(index).size(),
                        "rise", Math.abs(block(index).y() - block(index - 1).y())))
                .toList();
    }

    @Override
    public Run newRun() {
        return new Runner(this);
    }

    @Override
    public Run newRunAfter(int segment) {
        Runner runner = new Runner(this);
        runner.standOn(segment);
        return runner;
    }
}
