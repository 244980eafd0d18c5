<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="Theme" parent="android:Theme.Material.NoActionBar">
    <item name="android:windowBackground">@color/night</item>
    <item name="android:colorAccent">@color/accent</item>
    <item name="android:colorBackground">@color/sheet</item>
    <item name="android:textColorPrimary">@color/ink</item>
    <item name="android:statusBarColor">@android:color/transparent</item>
    <item name="android:navigationBarColor">@android:color/transparent</item>
    <item name="android:alertDialogTheme">@style/Alert</item>
    <item name="android:popupMenuStyle">@style/Popup</item>
  </style>

  <style name="Alert" parent="android:Theme.Material.Dialog.Alert">
    <item name="android:windowBackground">@drawable/dialog</item>
    <item name="android:colorAccent">@color/accent</item>
    <item name="android:textColorPrimary">@color/ink</item>
    <item name="android:textAllCaps">false</item>
  </style>

  <style name="Sheet" parent="android:Theme.Material.Dialog.NoActionBar">
    <item name="android:windowBackground">@android:color/transparent</item>
    <item name="android:colorAccent">@color/accent</item>
    <item name="android:windowSoftInputMode">stateHidden|adjustResize</item>
    <item name="android:backgroundDimAmount">0.35</item>
  </style>

  <style name="Popup" parent="android:Widget.Material.PopupMenu">
    <item name="android:popupBackground">@drawable/field</item>
  </style>

  <style name="Text" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:textColor">@color/ink</item>
    <item name="android:textSize">15sp</item>
  </style>

  <style name="Text.Title">
    <item name="android:textSize">17sp</item>
    <item name="android:fontFamily">sans-serif-medium</item>
    <item name="android:maxLines">1</item>
    <item name="android:ellipsize">end</item>
  </style>

  <style name="Text.Heading">
    <item name="android:textSize">22sp</item>
    <item name="android:fontFamily">sans-serif-medium</item>
  </style>

  <style name="Text.Faint">
    <item name="android:textColor">@color/faint_ink</item>
    <item name="android:textSize">13sp</item>
  </style>

  <style name="Text.Faint.Label">
    <item name="android:layout_marginTop">8dp</item>
    <item name="android:paddingHorizontal">20dp</item>
  </style>

  <style name="Text.Bubble">
    <item name="android:background">@drawable/panel</item>
    <item name="android:gravity">center_vertical</item>
    <item name="android:minHeight">48dp</item>
    <item name="android:maxWidth">480dp</item>
    <item name="android:paddingHorizontal">16dp</item>
    <item name="android:paddingVertical">10dp</item>
    <item name="android:layout_marginBottom">8dp</item>
    <item name="android:accessibilityLiveRegion">polite</item>
    <item name="android:visibility">gone</item>
  </style>

  <style name="Text.Field">
    <item name="android:layout_width">0dp</item>
    <item name="android:layout_weight">1</item>
    <item name="android:minHeight">48dp</item>
    <item name="android:background">@drawable/field</item>
    <item name="android:paddingHorizontal">14dp</item>
    <item name="android:textColorHint">@color/faint_ink</item>
    <item name="android:imeOptions">actionDone|flagNoExtractUi</item>
    <item name="android:importantForAutofill">no</item>
    <item name="android:selectAllOnFocus">true</item>
  </style>

  <style name="Text.Field.Side">
    <item name="android:inputType">number</item>
    <item name="android:maxLength">4</item>
    <item name="android:layout_marginStart">6dp</item>
    <item name="android:paddingHorizontal">4dp</item>
    <item name="android:gravity">center</item>
  </style>

  <style name="Round" parent="">
    <item name="android:layout_width">48dp</item>
    <item name="android:layout_height">48dp</item>
    <item name="android:background">@drawable/round</item>
    <item name="android:tint">@color/control_ink</item>
    <item name="android:tintMode">src_in</item>
  </style>

  <style name="Round.Toggle">
    <item name="android:button">@null</item>
    <item name="android:paddingHorizontal">12dp</item>
    <item name="android:drawableTint">@color/control_ink</item>
    <item name="android:layout_marginEnd">6dp</item>
  </style>

  <style name="Primary" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:background">@drawable/primary</item>
    <item name="android:textColor">@color/on_accent</item>
    <item name="android:textSize">16sp</item>
    <item name="android:fontFamily">sans-serif-medium</item>
    <item name="android:textAllCaps">false</item>
    <item name="android:minHeight">48dp</item>
    <item name="android:paddingHorizontal">20dp</item>
    <item name="android:drawableTint">@color/on_accent</item>
    <item name="android:drawablePadding">6dp</item>
    <item name="android:stateListAnimator">@null</item>
  </style>

  <style name="Plain" parent="android:Widget.Material.Button.Borderless.Colored">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:textAllCaps">false</item>
    <item name="android:textSize">15sp</item>
    <item name="android:minHeight">48dp</item>
    <item name="android:minWidth">64dp</item>
  </style>

  <style name="Chip" parent="">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:background">@drawable/chip</item>
    <item name="android:button">@null</item>
    <item name="android:gravity">center</item>
    <item name="android:minHeight">48dp</item>
    <item name="android:minWidth">56dp</item>
    <item name="android:drawablePadding">6dp</item>
    <item name="android:paddingHorizontal">14dp</item>
    <item name="android:layout_marginEnd">6dp</item>
    <item name="android:textColor">@color/control_ink</item>
    <item name="android:textSize">14sp</item>
    <item name="android:fontFamily">sans-serif-medium</item>
  </style>

  <style name="Strip" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:scrollbars">none</item>
    <item name="android:clipToPadding">false</item>
    <item name="android:paddingStart">20dp</item>
    <item name="android:paddingEnd">14dp</item>
  </style>

  <style name="Dial" parent="">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">48dp</item>
    <item name="android:layout_marginHorizontal">6dp</item>
    <item name="android:layout_marginTop">-6dp</item>
    <item name="android:layout_marginBottom">-8dp</item>
  </style>

  <style name="ToolFace" parent="">
    <item name="android:layout_weight">1</item>
    <item name="android:background">@drawable/tool</item>
    <item name="android:button">@null</item>
    <item name="android:gravity">center</item>
    <item name="android:maxLines">1</item>
    <item name="android:paddingTop">6dp</item>
    <item name="android:paddingBottom">2dp</item>
    <item name="android:textColor">@color/control_ink</item>
    <item name="android:drawableTint">@color/control_ink</item>
    <item name="android:autoSizeTextType">uniform</item>
    <item name="android:autoSizeMinTextSize">8dp</item>
    <item name="android:autoSizeMaxTextSize">11.5sp</item>
    <item name="android:autoSizeStepGranularity">0.5dp</item>
    <item name="android:fontFamily">sans-serif-medium</item>
  </style>
</resources>
