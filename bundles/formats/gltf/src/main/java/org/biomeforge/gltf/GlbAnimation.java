package org.biomeforge.gltf;

import static org.biomeforge.gltf.internal.GlbFile.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.gltf.internal.GlbFile;
import org.biomeforge.gltf.internal.GlbMeshes;

/** A .glb file of named meshes, with one animation that moves and turns some of them at an even rate of frames. */
public final class GlbAnimation {
    /**
     * Where a node is in its parent. A property has one value if it stays still, and else one for each frame.
     *
     * @param translations x, y and z
     * @param rotations unit quaternions, as x, y, z and w
     */
    public record Motion(float[] translations, float[] rotations) {
        public static final Motion NONE = new Motion(new float[3], new float[] {0, 0, 0, 1});
    }

    private final GlbFile file = new GlbFile();
    private final GlbMeshes meshes = new GlbMeshes(file);
    private final List<Object> channels = new ArrayList<>();
    private final List<Object> samplers = new ArrayList<>();
    private final int times;

    /** @param frames at least two */
    public GlbAnimation(int frames, double secondsApart) {
        float[] seconds = new float[frames];
        for (int frame = 0; frame < frames; frame++) {
            seconds[frame] = (float) (frame * secondsApart);
        }
        times = file.accessor(seconds, 1);
    }

    /** Adds a node, and returns the index by which its parent or the scene lists it. */
    public int add(String name, List<Mesh> shape, Motion motion, List<Integer> children) {
        Map<String, Object> node = object("name", name);
        if (!shape.isEmpty()) {
            node.put("mesh", meshes.add(name, shape));
        }
        if (!children.isEmpty()) {
            node.put("children", children);
        }
        return add(node, motion);
    }

    /** Adds a camera, which looks along its own -z. */
    public int addCamera(String name, double degreesHigh, double farthest, Motion motion) {
        Map<String, Object> lens = object("yfov", Math.toRadians(degreesHigh), "znear", 0.3, "zfar", farthest);
        int camera = file.add("cameras", object("name", name, "type", "perspective", "perspective", lens));
        return add(object("name", name, "camera", camera), motion);
    }

    private int add(Map<String, Object> node, Motion motion) {
        if (motion != Motion.NONE) {
            node.put("translation", Arrays.copyOf(motion.translations, 3));
            node.put("rotation", Arrays.copyOf(motion.rotations, 4));
        }
        int index = file.add("nodes", node);
        animate(index, "translation", motion.translations, 3);
        animate(index, "rotation", motion.rotations, 4);
        return index;
    }

    private void animate(int node, String path, float[] values, int components) {
        if (values.length > components) {
            channels.add(object("sampler", samplers.size(), "target", object("node", node, "path", path)));
            samplers.add(object("input", times, "output", file.accessor(values, components)));
        }
    }

    /** Call it once, after adding a node that moves. */
    public void write(String sceneName, String animationName, List<Integer> roots, OutputStream out)
            throws IOException {
        file.add("animations", object("name", animationName, "channels", channels, "samplers", samplers));
        file.add("scenes", object("name", sceneName, "nodes", roots));
        file.writeTo(out);
    }
}
