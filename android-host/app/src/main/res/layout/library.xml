<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <TextView style="@style/Text.Heading.OfSheet" android:text="@string/maps"/>
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column">
      <LinearLayout android:id="@+id/rows" style="@style/Column" android:padding="8dp"/>
      <TextView android:id="@+id/advice" style="@style/Text.Faint.Label" android:text="@string/drafts_advice"/>
    </LinearLayout>
  </ScrollView>
  <LinearLayout style="@style/ButtonRow">
    <Button android:id="@+id/add_file" style="@style/Plain" android:text="@string/add_file"/>
    <Button android:id="@+id/save_campaign" style="@style/Plain" android:text="@string/save_campaign"/>
  </LinearLayout>
</LinearLayout>
