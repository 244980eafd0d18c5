<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column">
      <TextView android:id="@+id/heading" style="@style/Text.Heading.OfSheet"/>
      <TextView android:id="@+id/label_title" style="@style/Text.Faint.Label" android:labelFor="@+id/label"/>
      <EditText android:id="@id/label" style="@style/Text.Field.Wide" android:inputType="textCapSentences"/>
      <TextView android:id="@+id/note_title" style="@style/Text.Faint.Label" android:labelFor="@+id/note"/>
      <EditText android:id="@id/note" style="@style/Text.Field.Wide" android:inputType="textCapSentences|textMultiLine"
          android:imeOptions="flagNoExtractUi" android:minLines="2" android:gravity="top"/>
      <LinearLayout android:id="@+id/key_fields" style="@style/Column" android:visibility="gone">
        <TextView style="@style/Text.Faint.Label" android:text="@string/key_name" android:labelFor="@+id/key"/>
        <EditText android:id="@id/key" style="@style/Text.Field.Wide" android:inputType="text"/>
      </LinearLayout>
      <LinearLayout android:id="@+id/exit_fields" style="@style/Column" android:visibility="gone">
        <TextView style="@style/Text.Faint.Label" android:text="@string/leads_to"/>
        <HorizontalScrollView style="@style/Strip">
          <RadioGroup android:id="@+id/leads_to" style="@style/Chips"/>
        </HorizontalScrollView>
      </LinearLayout>
      <LinearLayout android:id="@+id/figure_fields" style="@style/Column" android:visibility="gone">
        <TextView style="@style/Text.Faint.Label" android:text="@string/color"/>
        <HorizontalScrollView style="@style/Strip">
          <RadioGroup android:id="@+id/color" style="@style/Chips"/>
        </HorizontalScrollView>
        <TextView style="@style/Text.Faint.Label" android:text="@string/figure_size"/>
        <HorizontalScrollView style="@style/Strip">
          <RadioGroup android:id="@+id/figure_size" style="@style/Chips"/>
        </HorizontalScrollView>
      </LinearLayout>
      <Button android:id="@+id/unnumber" style="@style/Plain" android:text="@string/unnumber"
          android:layout_marginStart="8dp" android:layout_marginTop="4dp" android:visibility="gone"/>
    </LinearLayout>
  </ScrollView>
  <Button android:id="@+id/done" style="@style/Primary.Wide" android:text="@string/done"/>
</LinearLayout>
