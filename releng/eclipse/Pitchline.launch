<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="append.args" value="true"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="configLocation" value="${workspace_loc}/.metadata/.plugins/org.eclipse.pde.core/Pitchline"/>
  <booleanAttribute key="default" value="false"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-pitchline"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Dfile.encoding=UTF-8 -Djava.awt.headless=true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="product" value="org.pitchline.workbench.product"/>
  <setAttribute key="selected_features">
    <setEntry value="org.pitchline.standalone:default"/>
  </setAttribute>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
</launchConfiguration>
