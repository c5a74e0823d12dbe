# Writes the Eclipse IDE's project files. They name jars on this machine, so they are made, not committed.

write_eclipse_projects() {
    local shared=$tools/eclipse bundle
    rm -rf "$shared"
    quiet_maven clean process-resources -pl bundles/org.pitchline.report,bundles/org.pitchline.ui.ide -am
    quiet_maven -N -f bundles dependency:copy-dependencies -DoutputDirectory="$shared/test-libraries"
    for bundle in bundles/org.pitchline.* releng/example; do
        write_eclipse_project "$bundle" "$shared"
    done
    say "Now import the projects under $root, and set targetplatform/pitchline.target as the target platform."
}

write_eclipse_project() {
    local bundle=$1 shared=$2 name resources=''
    name=$(sed -n 's/^Bundle-SymbolicName: \([^;]*\).*/\1/p' "$bundle/META-INF/MANIFEST.MF")
    # What Maven adds to a bundle (fonts, examples) reaches the IDE as a linked source folder.
    if [ -n "$(find "$bundle/target/classes" -type f 2>/dev/null)" ] && [ -f "$bundle/pom.xml" ] &&
        grep -q -e '<resources>' -e '<goal>unpack' "$bundle/pom.xml"; then
        resources=$shared/$name
        cp -R "$bundle/target/classes" "$resources"
    fi
    mkdir -p "$bundle/.settings"
    cp releng/lint/org.eclipse.jdt.core.prefs "$bundle/.settings"
    printf 'eclipse.preferences.version=1\nencoding/<project>=UTF-8\n' >"$bundle/.settings/org.eclipse.core.resources.prefs"
    project_description "$name" "$resources" >"$bundle/.project"
    class_path "$bundle" "$resources" "$shared/test-libraries" >"$bundle/.classpath"
}

project_description() {
    cat <<END
<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
  <name>$1</name>
  <buildSpec>
    <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.ManifestBuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.SchemaBuilder</name></buildCommand>
  </buildSpec>
  <natures>
    <nature>org.eclipse.pde.PluginNature</nature>
    <nature>org.eclipse.jdt.core.javanature</nature>
  </natures>
  <linkedResources>${2:+<link><name>resources</name><type>2</type><location>$2</location></link>}</linkedResources>
</projectDescription>
END
}

class_path() {
    local bundle=$1 resources=$2 libraries=$3 folder jar
    local test='<attributes><attribute name="test" value="true"/></attributes></classpathentry>'
    local quiet='<attributes><attribute name="ignore_optional_problems" value="true"/></attributes></classpathentry>'
    local jre=org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType
    echo '<?xml version="1.0" encoding="UTF-8"?>'
    echo '<classpath>'
    echo "  <classpathentry kind=\"con\" path=\"$jre/JavaSE-17\"/>"
    echo '  <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>'
    echo '  <classpathentry kind="src" path="src"/>'
    [ -z "$resources" ] || echo '  <classpathentry kind="src" path="resources"/>'
    [ ! -d "$bundle/src-gen" ] || echo "  <classpathentry kind=\"src\" path=\"src-gen\">$quiet"
    if [ -d "$bundle/test" ]; then
        for folder in test test-resources; do
            [ ! -d "$bundle/$folder" ] || echo "  <classpathentry kind=\"src\" path=\"$folder\" output=\"bin/test\">$test"
        done
        for jar in "$libraries"/*.jar; do
            echo "  <classpathentry kind=\"lib\" path=\"$jar\">$test"
        done
    fi
    echo '  <classpathentry kind="output" path="bin/main"/>'
    echo '</classpath>'
}
