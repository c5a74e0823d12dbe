<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.pitchline.ui.preferences" name="%preferences" class="org.pitchline.ui.preferences.UnitsPreferencePage"/>
  </extension>
</plugin>
