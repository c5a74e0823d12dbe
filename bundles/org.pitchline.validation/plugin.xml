<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="builder" name="%builder" point="org.eclipse.core.resources.builders">
    <builder>
      <run class="org.pitchline.validation.DriveBuilder"/>
    </builder>
  </extension>
  <extension id="problem" name="%problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="rule"/>
    <attribute name="part"/>
    <attribute name="element"/>
    <attribute name="index"/>
    <attribute name="feature"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="drive" name="%drive" file-extensions="drive" base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="catalog" name="%catalog" file-extensions="beltcatalog" base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
</plugin>
