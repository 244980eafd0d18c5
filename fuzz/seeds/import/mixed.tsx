<tileset name="s" tilewidth="2" tileheight="2" tilecount="4" columns="2">
 <transformations hflip="1" vflip="1" rotate="0" preferuntransformed="1"/>
 <image source="tile.png" width="4" height="4"/>
 <tile id="1" type="shore" probability="0.5"><properties><property name="passable" type="bool" value="false"/></properties></tile>
 <wangsets>
  <wangset name="Coast" type="mixed">
   <wangcolor name="land" probability="2"/><wangcolor name="sea"/>
   <wangtile tileid="0" wangid="1,1,1,1,1,1,1,1"/><wangtile tileid="1" wangid="1,1,2,2,2,1,1,1"/>
  </wangset>
  <wangset name="Old"><wangedgecolor name="land"/><wangtile tileid="2" wangid="0x01010101"/></wangset>
 </wangsets>
</tileset>
