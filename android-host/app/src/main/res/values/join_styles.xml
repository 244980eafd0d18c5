<?xml version="1.0" encoding="utf-8"?>
<resources>
  <!-- It stands for match_parent. -->
  <item name="join_width" type="dimen" format="integer">-1</item>

  <style name="Text.Join">
    <item name="android:layout_marginTop">8dp</item>
    <item name="android:paddingHorizontal">20dp</item>
  </style>

  <style name="Plain.Join">
    <item name="android:background">@drawable/field</item>
    <item name="android:foreground">?android:attr/selectableItemBackground</item>
    <item name="android:paddingHorizontal">24dp</item>
  </style>
</resources>
