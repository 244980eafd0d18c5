<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column">
      <TextView style="@style/Text.Heading.OfSheet" android:text="@string/new_map"/>
      <TextView style="@style/Text.Faint.Label" android:text="@string/biome"/>
      <HorizontalScrollView style="@style/Strip">
        <RadioGroup android:id="@+id/biome" style="@style/Chips"/>
      </HorizontalScrollView>
      <TextView android:id="@+id/preset_label" style="@style/Text.Faint.Label" android:text="@string/preset"/>
      <HorizontalScrollView style="@style/Strip">
        <RadioGroup android:id="@+id/preset" style="@style/Chips"/>
      </HorizontalScrollView>
      <TextView android:id="@+id/preset_about" style="@style/Text.Faint.Label"/>
      <TextView android:id="@+id/difficulty_label" style="@style/Text.Faint.Label" android:labelFor="@+id/difficulty"/>
      <SeekBar android:id="@id/difficulty" style="@style/Dial"/>
      <include layout="@layout/goal_dials"/>
      <TextView android:id="@+id/size_label" style="@style/Text.Faint.Label"/>
      <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content"
          android:paddingHorizontal="20dp" android:paddingVertical="6dp">
        <TextView style="@style/Text" android:text="@string/width" android:labelFor="@+id/width"/>
        <EditText android:id="@id/width" style="@style/Text.Field.Side" android:layout_marginEnd="12dp"/>
        <TextView style="@style/Text" android:text="@string/height" android:labelFor="@+id/height"/>
        <EditText android:id="@id/height" style="@style/Text.Field.Side"/>
        <TextView android:id="@+id/levels_label" style="@style/Text" android:text="@string/levels"
            android:labelFor="@+id/levels" android:layout_marginStart="12dp"/>
        <EditText android:id="@id/levels" style="@style/Text.Field.Side"/>
      </LinearLayout>
      <TextView style="@style/Text.Faint.Label" android:text="@string/seed" android:labelFor="@+id/seed"/>
      <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content"
          android:paddingHorizontal="20dp" android:paddingTop="6dp" android:baselineAligned="false">
        <EditText android:id="@id/seed" style="@style/Text.Field" android:hint="@string/seed_hint"
            android:inputType="text|textNoSuggestions" android:maxLength="200"/>
        <ImageButton android:id="@+id/roll_seed" style="@style/Round" android:src="@drawable/icon_dice"
            android:contentDescription="@string/roll_seed" android:layout_marginStart="8dp"
            android:backgroundTint="@color/raised"/>
      </LinearLayout>
      <TextView style="@style/Text.Faint.Label" android:text="@string/generator"/>
      <HorizontalScrollView style="@style/Strip">
        <RadioGroup android:id="@+id/generator" style="@style/Chips"/>
      </HorizontalScrollView>
      <TextView android:id="@+id/policy_label" style="@style/Text.Faint.Label" android:text="@string/policy"/>
      <HorizontalScrollView style="@style/Strip">
        <RadioGroup android:id="@+id/policy" style="@style/Chips"/>
      </HorizontalScrollView>
    </LinearLayout>
  </ScrollView>
  <Button android:id="@+id/generate" style="@style/Primary.Wide" android:text="@string/generate"/>
</LinearLayout>
