<?xml version="1.0" encoding="utf-8"?>
<resources>
  <item name="ar_settings" type="id"/>
  <item name="ar_inch" type="id"/>
  <item name="ar_occlusion" type="id"/>
  <item name="ar_marker" type="id"/>

  <string name="ar_settings">AR</string>
  <string name="ar_inch">Size it to an inch a cell</string>
  <string name="ar_occlusion">Show hands and miniatures</string>
  <string name="ar_marker">Follow the printed marker</string>
  <string name="ar_snapped">A cell is now an inch across.</string>
  <string name="ar_on_marker">The map is on the marker, where every phone sees it. Move the page to move the map.</string>
  <string name="hint_search_or_tap">Point at a table and move the phone slowly. If the table is plain, just tap it.</string>
  <string name="hint_guessed">The map’s size is a guess. Move the phone from side to side to settle it.</string>
  <string name="hint_marker_leans">Lay the marker flat on the table.</string>
</resources>
