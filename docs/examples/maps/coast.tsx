<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="coast" tilewidth="16" tileheight="16" tilecount="16" columns="4">
 <image source="coast.png" width="64" height="64"/>
 <tile id="0" type="grass" probability="12"/>
 <tile id="5" probability="0.1"/>
 <tile id="10" probability="0.1"/>
 <tile id="15" type="water" probability="10">
  <properties>
   <property name="passable" type="bool" value="false"/>
  </properties>
 </tile>
 <wangsets>
  <wangset name="Coast" type="corner" tile="3">
   <wangcolor name="grass" color="#70b054" tile="0" probability="1"/>
   <wangcolor name="water" color="#428abc" tile="15" probability="1"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1" wangid="0,2,0,1,0,1,0,1"/>
   <wangtile tileid="2" wangid="0,1,0,2,0,1,0,1"/>
   <wangtile tileid="3" wangid="0,2,0,2,0,1,0,1"/>
   <wangtile tileid="4" wangid="0,1,0,1,0,2,0,1"/>
   <wangtile tileid="5" wangid="0,2,0,1,0,2,0,1"/>
   <wangtile tileid="6" wangid="0,1,0,2,0,2,0,1"/>
   <wangtile tileid="7" wangid="0,2,0,2,0,2,0,1"/>
   <wangtile tileid="8" wangid="0,1,0,1,0,1,0,2"/>
   <wangtile tileid="9" wangid="0,2,0,1,0,1,0,2"/>
   <wangtile tileid="10" wangid="0,1,0,2,0,1,0,2"/>
   <wangtile tileid="11" wangid="0,2,0,2,0,1,0,2"/>
   <wangtile tileid="12" wangid="0,1,0,1,0,2,0,2"/>
   <wangtile tileid="13" wangid="0,2,0,1,0,2,0,2"/>
   <wangtile tileid="14" wangid="0,1,0,2,0,2,0,2"/>
   <wangtile tileid="15" wangid="0,2,0,2,0,2,0,2"/>
  </wangset>
 </wangsets>
</tileset>
