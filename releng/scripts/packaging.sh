# Lays out what Tycho built as an installation: the launcher, lib for the command line and plugins for the workbench.

VERSION=$(sed -n 's|^  <version>\(.*\)-SNAPSHOT</version>|\1|p' pom.xml)
PRODUCTS=releng/product/target/products/pitchline
RUNTIME_MODULES=java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs

# The command line's plain class path, in $1/lib. It serves programs that use the API too.
lay_out_command_line() {
    local lib=$1/lib jar
    mkdir -p "$lib"
    cp bundles/org.pitchline.{cli,api}/target/*-SNAPSHOT.jar "$lib"
    while IFS= read -r -d '|' jar || [ -n "$jar" ]; do
        case $jar in
            # Needed only inside OSGi, or by features of a library that Pitchline does not use.
            */org/eclipse/platform/* | */org/osgi/* | */com/ibm/icu/* | */org/bouncycastle/* | */org/tukaani/*) ;;
            */org.eclipse.emf.*) copy_unsigned "$jar" "$lib" ;;
            *) cp "$jar" "$lib" ;;
        esac
    done <bundles/org.pitchline.cli/target/classpath.txt
    cp releng/launcher/launch.sh "$lib"
    cp releng/launcher/pitchline "$1"
    list_classes "$lib"
}

# Java checks a signed jar at every start, and leaves its classes out of class data sharing.
copy_unsigned() {
    local scratch
    scratch=$(mktemp -d)
    (cd "$scratch" && "$(jdk_tool jar)" -xf "$1" && rm -f META-INF/*.SF META-INF/*.RSA META-INF/MANIFEST.MF)
    "$(jdk_tool jar)" -cf "$2/${1##*/}" -C "$scratch" .
    rm -rf "$scratch"
}

# Notes the classes that typical commands load. The launcher makes its class data archive from the list.
list_classes() {
    local lib=$1 command
    while read -r command; do
        "$(jdk_tool java)" -XX:TieredStopAtLevel=1 -Xshare:off -XX:DumpLoadedClassList="$lib/one.list" \
            -cp "$lib/*" org.pitchline.cli.Main $command >/dev/null 2>&1 </dev/null || true
        cat "$lib/one.list"
    done <releng/launcher/typical-commands.txt | sed 's/ id: [0-9]*$//' | awk '!seen[$0]++' >"$lib/classes.list"
    rm "$lib/one.list"
}

# The product that Tycho made in $2 (os/ws/arch), in $1.
lay_out_workbench() {
    local product=$2
    [ -d "$product/plugins" ] || product=$(echo "$2"/*.app/Contents/Eclipse)
    cp -R "$product/plugins" "$product/features" "$1"
    mkdir -p "$1/configuration"
    cp -R "$product/configuration/config.ini" "$product/configuration/org.eclipse.equinox.simpleconfigurator" \
        "$1/configuration"
}

# Builds part $1 (cli or workbench) beside the last build and then points .tools/$1 at it, so that a Pitchline that
# is running keeps its files.
build_part() {
    local part=$1 home
    is_fresh "$part" && return
    home=$(start_part "$part")
    if [ "$part" = cli ]; then
        say "Building the command line"
        quiet_maven clean package -Dmaven.test.skip -pl bundles/org.pitchline.cli,bundles/org.pitchline.api -am
    else
        say "Building the workbench"
        quiet_maven clean package -Dmaven.test.skip -pl bundles/org.pitchline.cli,releng/product -am
    fi
    finish_part "$part" "$home"
}

start_part() {
    local home
    mkdir -p "$tools/builds"
    home=$(mktemp -d "$tools/builds/$1.XXXXXX")
    chmod 755 "$home"
    touch "$home/started"
    printf '%s' "$home"
}

finish_part() {
    local part=$1 home=$2 name old
    lay_out_command_line "$home"
    [ "$part" = cli ] || lay_out_workbench "$home" "$PRODUCTS/$(this_platform)"
    # A workbench build serves the command line too.
    for name in cli "$part"; do
        perl -e 'symlink($ARGV[0], "$ARGV[1].new") && rename("$ARGV[1].new", $ARGV[1]) or die' \
            "builds/${home##*/}" "$tools/$name"
    done
    for old in "$tools"/builds/*; do
        [ "$old" -ef "$tools/cli" ] || [ "$old" -ef "$tools/workbench" ] || is_running "$old" || rm -rf "$old"
    done
}

is_running() {
    local commands
    commands=$(ps -Aww -o args= 2>/dev/null) || return 0
    case $commands in *"$1"*) return 0 ;; *) return 1 ;; esac
}

this_platform() {
    local arch
    arch=$(uname -m | sed 's/arm64/aarch64/')
    if is_mac; then echo "macosx/cocoa/$arch"; else echo "linux/gtk/$arch"; fi
}

# An archive in dist for platform $1 (os/ws/arch); with a Java runtime of its own when $2 is given.
make_archive() {
    local platform=$1 with_java=${2-} name stage=target/stage home=target/stage/pitchline-$VERSION
    name=pitchline-$VERSION-$(echo "$platform" | sed 's|/.*/|-|; s/win32/windows/; s/macosx/macos/')
    rm -rf "$stage"
    mkdir -p "$home" dist
    cp -R "$tools/workbench/lib" "$tools/workbench/pitchline" LICENSE examples "$home"
    cp -R README.md docs "$home"
    lay_out_workbench "$home" "$PRODUCTS/$platform"
    if [ -n "$with_java" ]; then
        name=$name-with-java
        "$(jdk_tool jlink)" --add-modules "$RUNTIME_MODULES" --strip-java-debug-attributes --no-header-files \
            --no-man-pages --output "$home/runtime"
        "$home/runtime/bin/java" -Xshare:dump >/dev/null
    fi
    if [ "${platform%%/*}" = win32 ]; then
        rm "$home/pitchline" "$home/lib/launch.sh" "$home/lib/classes.list"
        cp releng/launcher/pitchline.cmd "$home"
        "$(jdk_tool jar)" -cMf "dist/$name.zip" -C "$stage" .
    else
        tar -cf - -C "$stage" "pitchline-$VERSION" | gzip -3 >"dist/$name.tar.gz"
    fi
    rm -rf "$stage"
}
