<?xml version="1.0" encoding="utf-8"?>
<!-- Where each group of controls stands when the screen is upright. -->
<resources>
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
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:layout_marginBottom">120dp</item>
    <item name="android:gravity">center_horizontal</item>
  </style>
</resources>
