<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.pitchline.ui.catalog.view" name="%view" icon="icons/catalog.png" category="org.pitchline.ui.views"
        class="org.pitchline.ui.catalog.view.CatalogView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.pitchline.ui.catalog.editor" name="%editor" icon="icons/catalog.png" extensions="beltcatalog" default="true"
        class="org.pitchline.ui.catalog.editor.CatalogEditor" contributorClass="org.pitchline.ui.files.UndoContributor">
      <contentTypeBinding contentTypeId="org.pitchline.validation.catalog"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.pitchline.ui.catalog.import" name="%import" icon="icons/catalog.png" category="org.pitchline.ui.ide.category"
        class="org.pitchline.ui.catalog.wizards.CatalogImportWizard">
      <description>%import.description</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.pitchline.ui.catalog.new" name="%new" icon="icons/catalog.png" category="org.pitchline.ui.ide.category"
        class="org.pitchline.ui.catalog.wizards.NewCatalogWizard">
      <description>%new.description</description>
    </wizard>
  </extension>
</plugin>
