extends Node
## Opens each scene that scenes.json lists, and prints what Godot makes of it for GodotAgreementTest to compare.


func run() -> bool:
	for job: Dictionary in JSON.parse_string(FileAccess.get_file_as_string("res://scenes.json")):
		var packed := load("res://" + job.scene) as PackedScene
		if packed == null:
			return false
		var bounds := Rect2(job.left, job.top, job.width, job.height)
		var scene := packed.instantiate()
		var viewport := on_white(scene, bounds)
		for frame in 2:
			await RenderingServer.frame_post_draw
		await get_tree().physics_frame
		await get_tree().physics_frame
		var report := {"scene": job.scene, "layers": {}, "markers": {}}
		report.png = Marshalls.raw_to_base64(viewport.get_texture().get_image().save_png_to_buffer())
		for layer: TileMapLayer in scene.find_children("*", "TileMapLayer", true, false):
			report.layers[layer.name] = layer.get_used_cells().map(describe.bind(layer))
		for marker: Marker2D in scene.find_children("*", "Marker2D", true, false):
			report.markers[marker.name] = {"label": marker.get_meta("label"), "x": marker.position.x, "y": marker.position.y}
		print("REPORT ", JSON.stringify(report))
		viewport.queue_free()
	return true


func on_white(scene: Node, bounds: Rect2) -> SubViewport:
	var viewport := SubViewport.new()
	viewport.size = bounds.size
	viewport.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(viewport)
	viewport.canvas_transform = Transform2D(0, -bounds.position)
	var paper := ColorRect.new()
	paper.position = bounds.position
	paper.size = bounds.size
	viewport.add_child(paper)
	viewport.add_child(scene)
	return viewport


func describe(cell: Vector2i, layer: TileMapLayer) -> Dictionary:
	var data := layer.get_cell_tile_data(cell)
	if data == null:
		push_error("%s has no tile for cell %s." % [layer.name, cell])
		return {}
	var atlas := layer.tile_set.get_source(layer.get_cell_source_id(cell)) as TileSetAtlasSource
	var place := layer.get_cell_atlas_coords(cell)
	var custom := {}
	for index in layer.tile_set.get_custom_data_layers_count():
		custom[layer.tile_set.get_custom_data_layer_name(index)] = data.get_custom_data_by_layer_id(index)
	var point := PhysicsPointQueryParameters2D.new()
	point.position = layer.to_global(layer.map_to_local(cell)) + Vector2(2, -2)
	return {
		"x": cell.x,
		"y": cell.y,
		"texture": atlas.texture.resource_path,
		"id": place.y * atlas.get_atlas_grid_size().x + place.x,
		"frames": atlas.get_tile_animation_frames_count(place),
		"custom": custom,
		"solid": not layer.get_world_2d().direct_space_state.intersect_point(point).is_empty(),
	}
