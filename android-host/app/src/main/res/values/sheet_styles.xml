<?xml version="1.0" encoding="utf-8"?>
<!-- The parts of which the sheets are made. -->
<resources>
  <style name="Column" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:orientation">vertical</item>
  </style>

  <style name="SheetFrame" parent="Column">
    <item name="android:background">@drawable/dialog</item>
    <item name="android:paddingHorizontal">12dp</item>
    <item name="android:paddingVertical">28dp</item>
  </style>

  <style name="SheetScroll" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_weight">1</item>
    <item name="android:requiresFadingEdge">vertical</item>
    <item name="android:fadingEdgeLength">24dp</item>
  </style>

  <style name="ButtonRow" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:gravity">end</item>
    <item name="android:paddingHorizontal">12dp</item>
    <item name="android:layout_marginTop">4dp</item>
    <item name="android:layout_marginBottom">-8dp</item>
  </style>

  <style name="Chips" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:orientation">horizontal</item>
  </style>

  <style name="Text.Heading.OfSheet">
    <item name="android:paddingHorizontal">20dp</item>
    <item name="android:focusableInTouchMode">true</item>
    <item name="android:defaultFocusHighlightEnabled">false</item>
    <item name="android:maxLines">1</item>
    <item name="android:ellipsize">end</item>
  </style>

  <style name="Text.Field.Wide">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_weight">0</item>
    <item name="android:layout_marginHorizontal">20dp</item>
    <item name="android:layout_marginTop">6dp</item>
    <item name="android:paddingVertical">12dp</item>
    <item name="android:selectAllOnFocus">false</item>
  </style>

  <style name="Text.Check">
    <item name="android:layout_width">match_parent</item>
    <item name="android:minHeight">48dp</item>
    <item name="android:layout_marginHorizontal">14dp</item>
    <item name="android:paddingStart">6dp</item>
  </style>

  <style name="Primary.Wide">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_marginHorizontal">20dp</item>
    <item name="android:layout_marginTop">16dp</item>
  </style>

  <style name="Round.Flat">
    <item name="android:background">?android:attr/selectableItemBackgroundBorderless</item>
  </style>
</resources>
