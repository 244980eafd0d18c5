<?xml version="1.0" encoding="utf-8"?>
<!-- Where each group of controls stands when the screen is wide. -->
<resources>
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
    <item name="android:layout_marginEnd">162dp</item>
  </style>

  <style name="Actions" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom|end</item>
  </style>

  <style name="Messages" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_gravity">bottom</item>
    <item name="android:layout_marginStart">76dp</item>
    <item name="android:layout_marginEnd">250dp</item>
    <item name="android:layout_marginBottom">-8dp</item>
    <item name="android:gravity">start</item>
  </style>
</resources>
