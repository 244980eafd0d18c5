package org.biomeforge.scene;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.scene.shapes.Body;

/** Meshes of a tile or a figure that are placed as one, round the middle of its first cell. Compared by identity. */
final class Component {
    /** What sets some components apart for those who draw them. */
    enum Role {
        SOLID,
        IMAGE,
        ROOF,
        PLINTH
    }

    /** That of its tile or kind of object. */
    final String name;

    final List<Mesh> meshes;

    final Role role;

    /** The model that the meshes are, if they are one. */
    final Optional<PlacedModel> model;

    /** How far the meshes were moved from where the model has them. */
    final Vec3 shift;

    Component(String name, List<Mesh> meshes, Role role) {
        this.name = name;
        this.meshes = meshes;
        this.role = role;
        model = Optional.empty();
        shift = Vec3.ZERO;
    }

    Component(String name, PlacedModel model, Vec3 shift) {
        this.name = name;
        this.model = Optional.of(model);
        this.shift = shift;
        meshes = Body.moved(model.meshes(), shift);
        role = Role.SOLID;
    }
}
