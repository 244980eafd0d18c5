<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column">
      <TextView style="@style/Text.Heading.OfSheet" android:text="@string/sight"/>
      <TextView style="@style/Text.Faint.Label" android:text="@string/sight_range"/>
      <HorizontalScrollView style="@style/Strip">
        <RadioGroup android:id="@+id/sight_range" style="@style/Chips"/>
      </HorizontalScrollView>
      <TextView style="@style/Text.Faint.Label" android:text="@string/explore_advice"/>
    </LinearLayout>
  </ScrollView>
  <Button android:id="@+id/explore" style="@style/Primary.Wide" android:text="@string/explore"/>
  <LinearLayout style="@style/ButtonRow">
    <Button android:id="@+id/cover_all" style="@style/Plain" android:text="@string/cover_all"/>
    <Button android:id="@+id/uncover_all" style="@style/Plain" android:text="@string/uncover_all"/>
  </LinearLayout>
</LinearLayout>
