<?xml version="1.0" encoding="utf-8"?>
<!-- Where each group of controls stands when the screen is upright. -->
<resources>
  <integer name="note_lines">4</integer>
  <integer name="card_columns">7</integer>

  <style name="Tool" parent="ToolFace">
    <item name="android:layout_width">0dp</item>
    <item name="android:layout_height">match_parent</item>
  </style>

  <style name="Tools" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">64dp</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:orientation">horizontal</item>
  </style>

  <style name="Caption" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_marginEnd">162dp</item>
  </style>

  <style name="Actions" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:layout_marginBottom">72dp</item>
  </style>

  <style name="Messages" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_marginTop">56dp</item>
    <item name="android:layout_marginEnd">56dp</item>
  </style>

  <style name="Cutaway" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">end</item>
    <item name="android:layout_marginTop">56dp</item>
    <item name="android:orientation">vertical</item>
  </style>

  <style name="Trays" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:layout_marginBottom">120dp</item>
    <item name="android:gravity">end</item>
  </style>

  <style name="Card" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:layout_marginBottom">128dp</item>
  </style>
</resources>
