<?xml version="1.0" encoding="utf-8"?>
<!-- Where each group of controls stands when the screen is wide. -->
<resources>
  <integer name="note_lines">2</integer>
  <integer name="card_columns">4</integer>

  <style name="Tool" parent="ToolFace">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">0dp</item>
  </style>

  <style name="Tools" parent="">
    <item name="android:layout_width">68dp</item>
    <item name="android:layout_height">match_parent</item>
    <item name="android:orientation">vertical</item>
  </style>

  <style name="Caption" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_marginStart">76dp</item>
    <item name="android:layout_marginEnd">304dp</item>
  </style>

  <style name="Actions" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom|end</item>
  </style>

  <style name="Messages" parent="">
    <item name="android:layout_width">220dp</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_marginTop">56dp</item>
    <item name="android:layout_marginStart">76dp</item>
  </style>

  <style name="Cutaway" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">end</item>
    <item name="android:layout_marginEnd">162dp</item>
    <item name="android:orientation">horizontal</item>
  </style>

  <style name="Trays" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:layout_marginStart">76dp</item>
    <item name="android:layout_marginEnd">304dp</item>
    <item name="android:layout_marginBottom">-8dp</item>
  </style>

  <style name="Card" parent="">
    <item name="android:layout_width">232dp</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom|end</item>
    <item name="android:layout_marginBottom">56dp</item>
  </style>
</resources>
