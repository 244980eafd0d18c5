<?xml version="1.0" encoding="utf-8"?>
<!-- The parts of which the sheets, the trays and the card are made. -->
<resources>
  <dimen name="chip_picture">26dp</dimen>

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
    <!-- An edit refuses a longer text. -->
    <item name="android:maxLength">10000</item>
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

  <style name="Tray" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_marginBottom">8dp</item>
    <item name="android:background">@drawable/panel</item>
    <item name="android:paddingHorizontal">6dp</item>
    <item name="android:baselineAligned">false</item>
    <item name="android:visibility">gone</item>
  </style>

  <style name="TrayStrip" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:scrollbars">none</item>
    <item name="android:requiresFadingEdge">horizontal</item>
    <item name="android:fadingEdgeLength">24dp</item>
  </style>

  <style name="CardAction" parent="">
    <item name="android:layout_width">0dp</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_columnWeight">1</item>
    <item name="android:minHeight">52dp</item>
    <item name="android:background">@drawable/tool</item>
    <item name="android:stateListAnimator">@null</item>
    <item name="android:paddingHorizontal">0dp</item>
    <item name="android:paddingTop">6dp</item>
    <item name="android:paddingBottom">2dp</item>
    <item name="android:maxLines">1</item>
    <item name="android:textAllCaps">false</item>
    <item name="android:textSize">11.5sp</item>
    <item name="android:textColor">@color/ink</item>
    <item name="android:drawableTint">@color/accent</item>
  </style>
</resources>
