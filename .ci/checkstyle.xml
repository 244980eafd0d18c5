<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules catch faults and keep files to one job. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="320"/>
  </module>
  <module name="SuppressionSingleFilter">
    <!-- Each is a list of getters and their builder. Both are promised, so neither can move to another file. -->
    <property name="files" value="api[/\\](Request|biome[/\\]Biome|map[/\\]TileMap)\.java$"/>
    <property name="checks" value="FileLength"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="OneTopLevelClass"/>
    <module name="ModifierOrder"/>
    <module name="FinalClass"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="TypeName"/>
    <module name="MethodLength">
      <property name="max" value="60"/>
    </module>
    <module name="NestedIfDepth">
      <property name="max" value="2"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|\.getBytes\(\)"/>
      <property name="message" value="Name the locale or charset: results must not depend on the machine."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="portableRegex"/>
      <property name="format" value="\\\\[dDwWsSbB]|\(\?[a-z]*i[a-z]*[):]|CASE_INSENSITIVE|\\\\[pP]\{(Alpha|Alnum|Upper|Lower|X?Digit|Punct|Space|Blank|Graph|Print|Cntrl)}"/>
      <property name="ignoreComments" value="true"/>
      <property name="message"
          value="On Android this matches all of Unicode. Spell the class out, as [0-9], and lower the text in place of (?i)."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="portableMath"/>
      <property name="format" value="\bMath(\.|::)(exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2)\b"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Use StrictMath: the last bits of Math differ between machines, and so would maps."/>
    </module>
  </module>
  <!-- Code that no phone loads. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="portableRegex"/>
    <property name="files" value="[/\\](src[/\\]test|(launcher|bench|fuzz|testing|web|chat|android-host[/\\](tools|art))[/\\]src)[/\\]"/>
  </module>
  <!-- Code that makes no map. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="portableMath"/>
    <property name="files" value="[/\\](src[/\\]test|bench[/\\]src|android-host)[/\\]"/>
  </module>
</module>
