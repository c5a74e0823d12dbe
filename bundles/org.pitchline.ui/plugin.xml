<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.pitchline.ui.driveEditor" name="%driveEditor" icon="icons/drive.png" extensions="drive" default="true"
        class="org.pitchline.ui.editor.DriveEditor" contributorClass="org.pitchline.ui.files.UndoContributor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.pitchline.ui.views" name="%pitchline"/>
    <view id="org.pitchline.ui.calculationView" name="%calculationView" icon="icons/calculation.png"
        category="org.pitchline.ui.views" class="org.pitchline.ui.calculation.CalculationView"/>
    <view id="org.pitchline.ui.manualView" name="%manualView"
        category="org.pitchline.ui.views" class="org.pitchline.ui.help.ManualView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.pitchline.ui.manualView" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.72" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.pitchline.ui.help" name="%helpCommand" defaultHandler="org.pitchline.ui.help.HelpHandler"/>
  </extension>
  <!-- A host keeps its own F1 outside Pitchline's editor. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.pitchline.ui.editing" name="%editingContext" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.window.splitEditor" class="org.pitchline.ui.files.SplitRefusal">
      <activeWhen>
        <with variable="activeEditor">
          <instanceof value="org.pitchline.ui.files.ModelEditor"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.pitchline.ui.help" contextId="org.pitchline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?before=additions">
      <command commandId="org.pitchline.ui.help" label="%manualItem"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.pitchline.ui.preferences" name="%pitchline" class="org.pitchline.ui.preferences.UnitsPreferencePage"/>
  </extension>
</plugin>
