<?xml version="1.0" encoding="utf-8"?>
<!-- The tools, the card of the selection, and their sheets. -->
<resources>
  <string name="clear">Clear</string>
  <string name="block">Block</string>
  <string name="paint">Paint</string>
  <string name="reroll">Reroll</string>
  <string name="place">Place</string>
  <string name="fog">Fog</string>
  <string name="tool_clear">Tap or drag to make cells passable.</string>
  <string name="tool_block">Tap or drag to make cells impassable.</string>
  <string name="tool_paint">Pick a tile, then tap or drag. The tiles round it are mended to fit.</string>
  <string name="tool_reroll">Drag over an area to draw it afresh.</string>
  <string name="tool_place">Pick an object, then tap a cell.</string>
  <string name="tool_fog">Tap or drag to cover cells in the players’ view, or to uncover them.</string>
  <string name="hidden">Hidden</string>
  <string name="name_placed">Name it…</string>
  <string name="turn_to_fit">Any turn</string>
  <string name="turn_fixed">At %d°</string>
  <string name="cover">Cover</string>
  <string name="uncover">Uncover</string>
  <string name="look">Look</string>
  <string name="room">Room</string>
  <string name="open">Open</string>
  <string name="shut">Shut</string>
  <string name="lock">Lock</string>
  <string name="unlock">Unlock</string>
  <string name="key">Key</string>
  <string name="climb_up">Go up</string>
  <string name="climb_down">Go down</string>
  <string name="travel">Travel</string>
  <string name="details">Details</string>
  <string name="hide">Hide</string>
  <string name="reveal">Reveal</string>
  <string name="move">Move</string>
  <string name="remove">Remove</string>
  <string name="underneath">Beneath</string>
  <string name="describe">Describe</string>
  <string name="ruler">Ruler</string>
  <string name="area">Area</string>
  <string name="ping">Ping</string>
  <string name="tap_to_move">Tap a cell to move there.</string>
  <string name="tap_to_measure">Tap a cell to measure to it.</string>
  <string name="tap_corner">Tap the area’s opposite corner.</string>
  <string name="tap_key">Tap a key to tie it to this door, or a free cell to put a new key there.</string>
  <string name="label">Label, which the players see</string>
  <string name="figure_name">Name, which the players see</string>
  <string name="note">Note, for you alone</string>
  <string name="key_name">Key: a key opens the doors that have the same word here</string>
  <string name="leads_to">Leads to</string>
  <string name="nowhere">Nowhere</string>
  <string name="lost_map">A map that is not in the library</string>
  <string name="color">Colour</string>
  <string-array name="figure_colors">
    <item>Blue</item>
    <item>Orange</item>
    <item>Teal</item>
    <item>Yellow</item>
    <item>Pink</item>
    <item>Red</item>
    <item>Green</item>
    <item>Black</item>
    <item>White</item>
  </string-array>
  <string name="figure_size">Cells across</string>
  <string name="map_has_changed">Another map is on the table now, so that was not saved.</string>
  <string name="room_number">Room %d</string>
  <string name="new_room">A new room</string>
  <string name="room_description">Description, for you alone</string>
  <string name="unnumber">Take its number away</string>
  <string name="sight">Sight</string>
  <string name="sight_button">Sight…</string>
  <string name="sight_range">How far the heroes lift the fog, in cells</string>
  <string name="sight_off">Off</string>
  <string name="sight_any">No limit</string>
  <string name="explore_advice">Starting play shuts the doors, and covers all that no hero sees.</string>
  <string name="explore">Start play</string>
  <string name="cover_all">Cover all</string>
  <string name="uncover_all">Uncover all</string>
  <string name="reroll_advice">The area is measured as if it were a map of its own.</string>
  <string name="about_map">Rooms and measures…</string>
  <string name="rooms">Rooms</string>
  <string name="measures">Measures</string>
  <string name="goal_met">Meets its goal of %s</string>
  <string name="goal_missed">Misses its goal of %s</string>
</resources>
