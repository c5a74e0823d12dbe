<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pitchline.api.rules">
    <rule id="stocked-width" class="org.pitchline.example.StockedWidthRule"/>
  </extension>
  <extension point="org.pitchline.api.reportFormats">
    <format extension="order" label="Order for purchasing" class="org.pitchline.example.OrderTextWriter"/>
  </extension>
  <extension point="org.pitchline.api.catalogs">
    <catalog file="belts/stores.beltcatalog"/>
  </extension>
</plugin>
