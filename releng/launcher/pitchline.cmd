@echo off
rem Starts an installed Pitchline: the workbench, or a command. Try: pitchline --help
setlocal
set "JAVA_BIN="
if defined JAVA_HOME set "JAVA_BIN=%JAVA_HOME%\bin\"
if exist "%~dp0runtime\bin\java.exe" set "JAVA_BIN=%~dp0runtime\bin\"
if defined JAVA_BIN goto choose
where java >nul 2>nul && goto choose
echo pitchline: Java 17 or later is missing. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:choose
if "%~1"=="" goto workbench
if "%~1"=="--workspace" goto workbench
if /i "%~x1"==".drive" goto workbench
if /i "%~x1"==".beltcatalog" goto workbench

rem The output is UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul
"%JAVA_BIN%java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 -Djava.awt.headless=true %PITCHLINE_JAVA_OPTS% -cp "%~dp0lib\*" org.pitchline.cli.Main %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul
exit /b %STATUS%

:workbench
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
set "FILES="
:next
if "%~1"=="" goto start
if "%~1"=="--workspace" (
    set "PITCHLINE_WORKSPACE=%~f2"
    shift
) else (
    set FILES=%FILES% "%~f1"
)
shift
goto next

:start
if defined PITCHLINE_WORKSPACE set FILES=-data "%PITCHLINE_WORKSPACE%" %FILES%
rem Where the installation is read-only, Equinox keeps its cache in the user's home.
start "" "%JAVA_BIN%javaw" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms256m -Dfile.encoding=UTF-8 -Djava.awt.headless=true %PITCHLINE_JAVA_OPTS% -jar "%LAUNCHER%" %FILES%
