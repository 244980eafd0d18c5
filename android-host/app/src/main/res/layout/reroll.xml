<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column">
      <TextView style="@style/Text.Heading.OfSheet" android:text="@string/reroll"/>
      <TextView style="@style/Text.Faint.Label" android:text="@string/reroll_advice"/>
      <include layout="@layout/goal_dials"/>
    </LinearLayout>
  </ScrollView>
  <Button android:id="@+id/done" style="@style/Primary.Wide" android:text="@string/done"/>
</LinearLayout>
