<components xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0">
  <scr:component name="Wish">
    <implementation class="example.Everything$Wish"/>
    <service><provide interface="org.biomeforge.api.solve.Policy"/></service>
  </scr:component>
  <scr:component name="TopRow">
    <implementation class="example.Everything$TopRow"/>
    <service><provide interface="org.biomeforge.api.solve.PathStrategy"/></service>
  </scr:component>
  <scr:component name="Last">
    <implementation class="example.Everything$Last"/>
    <service><provide interface="org.biomeforge.api.solve.Rule"/></service>
  </scr:component>
  <scr:component name="Stroll">
    <implementation class="example.Everything$Stroll"/>
    <service><provide interface="org.biomeforge.api.solve.Game"/></service>
  </scr:component>
  <scr:component name="Stripes">
    <implementation class="example.Everything$Stripes"/>
    <service><provide interface="org.biomeforge.api.Generator"/></service>
  </scr:component>
  <scr:component name="Counter">
    <implementation class="example.Everything$Counter"/>
    <service><provide interface="org.biomeforge.api.review.Critic"/></service>
  </scr:component>
  <scr:component name="Bits">
    <implementation class="example.Everything$Bits"/>
    <service><provide interface="org.biomeforge.api.io.Renderer"/><provide interface="org.biomeforge.api.io.MapReader"/></service>
  </scr:component>
  <scr:component name="Lists">
    <implementation class="example.Everything$Lists"/>
    <service><provide interface="org.biomeforge.api.io.BiomeReader"/></service>
  </scr:component>
  <scr:component name="Wedges">
    <implementation class="example.Everything$Wedges"/>
    <service><provide interface="org.biomeforge.api.io.ModelReader"/></service>
  </scr:component>
  <scr:component name="Wishes">
    <implementation class="example.Everything$Wishes"/>
    <service><provide interface="org.biomeforge.api.io.PolicyReader"/></service>
  </scr:component>
</components>
