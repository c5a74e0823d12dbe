@echo off
rem Starts an installed Pitchline: the workbench, or a command. Try: pitchline --help
rem Only Pitchline may read what is piped in, so every other program gets its input from nul.
setlocal DisableDelayedExpansion
set "JAVA_BIN="
if defined JAVA_HOME set "JAVA_BIN=%JAVA_HOME%\bin\"
if not exist "%JAVA_BIN%java.exe" set "JAVA_BIN="
if exist "%~dp0runtime\bin\java.exe" set "JAVA_BIN=%~dp0runtime\bin\"

set "JAVA_VERSION=0"
for /f "tokens=2,3" %%u in ('call "%JAVA_BIN%java" -version 2^>^&1 ^<nul') do (
    if "%%u"=="version" for /f "delims=.-+" %%m in ("%%~v") do set "JAVA_VERSION=%%m"
)
if %JAVA_VERSION% GEQ 17 goto choose
echo pitchline: Java 17 or later is missing. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:choose
if "%~1"=="" goto workbench
if "%~1"=="--workspace" goto workbench
if /i "%~x1"==".drive" goto workbench
if /i "%~x1"==".beltcatalog" goto workbench

rem Java takes a backslash before a closing quote for an escape, so such a folder gets a dot at its end.
rem The last dot here only keeps the space before it.
set ARGUMENTS=%* .
set ARGUMENTS=%ARGUMENTS:\" =\." %

rem The output is UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA_BIN%java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 -Djava.awt.headless=true %PITCHLINE_JAVA_OPTS% -cp "%~dp0lib\*" org.pitchline.cli.Main %ARGUMENTS:~0,-2%
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%

:workbench
rem The pattern has no quotes, because Wine would not expand it with them.
pushd "%~dp0plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%~dp0plugins\%%~nxj"
popd
set "FILES="
:next
if "%~1"=="" goto start
if "%~1"=="--workspace" goto workspace
if not exist "%~1" goto missing
set FILES=%FILES% "%~f1"
shift
goto next

:workspace
if "%~2"=="" goto nameless
set "PITCHLINE_WORKSPACE=%~f2"
shift
shift
goto next

:missing
echo pitchline: "%~1": no such file. 1>&2
exit /b 2

:nameless
echo pitchline: --workspace needs a folder. 1>&2
exit /b 2

:start
if not defined PITCHLINE_WORKSPACE goto run
if "%PITCHLINE_WORKSPACE:~-1%"=="\" set "PITCHLINE_WORKSPACE=%PITCHLINE_WORKSPACE%."
set FILES=-data "%PITCHLINE_WORKSPACE%" %FILES%
:run
rem Where the installation is read-only, Equinox keeps its cache in the user's home.
start "" "%JAVA_BIN%javaw" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms256m -Dfile.encoding=UTF-8 -Djava.awt.headless=true %PITCHLINE_JAVA_OPTS% -jar "%LAUNCHER%" %FILES%
