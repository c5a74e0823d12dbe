<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="catalogs" name="Belt Catalogues" schema="schema/catalogs.exsd"/>
  <extension-point id="rules" name="Drive Rules" schema="schema/rules.exsd"/>

  <extension point="org.pitchline.api.catalogs">
    <catalog plugin="org.pitchline.catalog" file="org/pitchline/catalog/lookup/shipped.beltcatalog"/>
  </extension>
  <extension point="org.pitchline.api.rules">
    <rule id="standard" class="org.pitchline.api.extensions.StandardRules"/>
  </extension>
</plugin>
