extends Node
## Checks the 3D exports that GodotLevelTest writes. A release build of Godot has no assert, so each fault is pushed.

const TOLERANCE := 0.02

var camera := Camera3D.new()


func run() -> bool:
	var sun := DirectionalLight3D.new()
	sun.rotation_degrees = Vector3(-60, 25, 0)
	add_child(sun)
	add_child(camera)
	camera.make_current()
	for job: Dictionary in JSON.parse_string(FileAccess.get_file_as_string("res://jobs.json")):
		await check_level(job)
	await check_mirrored_huts("res://huts.glb")
	await check_mirrored_huts("res://huts.3d.tscn")
	show_level(open("res://levels/crypt.tscn"))
	return true


func expect(holds: bool, what: String) -> void:
	if not holds:
		push_error(what)


func open(path: String) -> Node3D:
	var level := (load(path) as PackedScene).instantiate() as Node3D
	add_child(level)
	return level


func check_level(job: Dictionary) -> void:
	var scene := open("res://levels/%s.tscn" % job.name)
	await get_tree().physics_frame
	await get_tree().physics_frame
	for ray: Dictionary in job.rays:
		check_ray(job.name, ray)
	check_markers(job, scene)
	var own := scene.find_children("model", "", true, false).filter(func(model: Node) -> bool: return model.scene_file_path.begins_with("res://art/"))
	expect(not own.is_empty(), "%s instances none of the project's models" % job.name)

	var glb := open("res://levels/%s.glb" % job.name)
	var tiles := glb.find_child("tiles", true, false)
	expect(tiles.get_children().map(func(node: Node) -> String: return node.name) == job.nodes, "%s: nodes were renamed" % job.name)
	var expected := triangle_sums(tiles)
	expect(same_points(triangle_sums(scene), expected), "%s: the scene and the .glb differ" % job.name)
	if job.scriptedFrom:
		var built := Node3D.new()
		built.set_script(load("res://map_builder.gd"))
		add_child(built)
		built.build("res://levels/%s.json" % job.name, job.scriptedFrom)
		expect(same_points(triangle_sums(built), expected), "%s: the manual's script and the .glb differ" % job.name)
		built.free()
	print("%s: %d instances, %d rays, %d places" % [job.name, own.size(), job.rays.size(), expected.size()])
	glb.free()
	scene.free()


## A ray that falls on the middle of a cell must meet that cell's tile at the expected height.
func check_ray(level: String, ray: Dictionary) -> void:
	var query := PhysicsRayQueryParameters3D.create(Vector3(ray.x, 50, ray.z), Vector3(ray.x, -50, ray.z))
	var hit := get_viewport().world_3d.direct_space_state.intersect_ray(query)
	var right: bool = not hit.is_empty() and hit.collider.get_meta("tile") == ray.tile and hit.position.y >= ray.low and hit.position.y <= ray.high
	expect(right, "%s: the ray %s met %s" % [level, ray, hit])


func check_markers(job: Dictionary, scene: Node) -> void:
	var chests := get_tree().get_nodes_in_group("chest")
	expect(chests.size() == 1 and chests[0] is Marker3D and scene.is_ancestor_of(chests[0]), "%s has no marked chest" % job.name)
	for chest: Node3D in chests:
		expect(chest.get_meta("label") == job.label, "%s: the label is %s" % [job.name, chest.get_meta("label")])
		var place := Vector2(chest.global_position.x, chest.global_position.z)
		expect(place.distance_to(Vector2(job.chest[0], job.chest[1])) < TOLERANCE, "%s: the chest is at %s" % [job.name, place])


## The count and the sum of all triangles' middles, by the square of the world that each triangle is in. However the
## meshes are split among nodes, these change if any is moved, turned, flipped or scaled.
func triangle_sums(level: Node) -> Dictionary:
	var sums := {}
	for instance: MeshInstance3D in level.find_children("*", "MeshInstance3D", true, false):
		var corners := instance.global_transform * instance.mesh.get_faces()
		for first in range(0, corners.size(), 3):
			var middle := (corners[first] + corners[first + 1] + corners[first + 2]) / 3
			var square := Vector2i((middle.x + 0.1237) / 1.37, (middle.z + 0.1237) / 1.37)
			sums[square] = sums.get(square, Vector4.ZERO) + Vector4(middle.x, middle.y, middle.z, 1)
	return sums


## A triangle on the line between two squares may round into either.
func same_points(found: Dictionary, expected: Dictionary) -> bool:
	var differing := 0
	for square: Vector2i in expected:
		var sum: Vector4 = found.get(square, Vector4.ZERO)
		if sum.w != expected[square].w or sum.distance_to(expected[square]) > TOLERANCE * sum.w:
			differing += 1
	return not expected.is_empty() and absi(found.size() - expected.size()) <= 1 and differing <= expected.size() / 50


## Eight white huts in a row, of which some are mirrored, seen from above.
func check_mirrored_huts(path: String) -> void:
	var huts := open(path)
	camera.look_at_from_position(Vector3(4, 6, 0.5), Vector3(4, 0, 0.5), Vector3.FORWARD)
	await RenderingServer.frame_post_draw
	await RenderingServer.frame_post_draw
	var picture := get_viewport().get_texture().get_image()
	var roofs := range(8).map(func(x: int) -> float: return picture.get_pixelv(camera.unproject_position(Vector3(x + 0.5, 0.4, 0.5))).v)
	print("%s: roofs %s" % [path, roofs])
	expect(roofs.min() > 0.7 and roofs.max() - roofs.min() < 0.1, "%s: the roofs are not lit alike" % path)
	huts.free()


func show_level(level: Node3D) -> void:
	var environment := WorldEnvironment.new()
	environment.environment = Environment.new()
	environment.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	environment.environment.ambient_light_color = Color(0.55, 0.55, 0.6)
	level.add_child(environment)
	camera.fov = 40
	camera.look_at_from_position(Vector3(42, 38, 66), Vector3(30, -2, 23))
