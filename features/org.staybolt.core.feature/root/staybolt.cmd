@echo off
rem Starts Staybolt from the folder that this script is in.
setlocal EnableExtensions DisableDelayedExpansion
set "errorlevel="
call :locate
set "java=java"
if not defined JAVA_HOME goto onpath
set "java=%JAVA_HOME:"=%"
set "java=%java%\bin\java.exe"
if exist "%java%" goto found
echo staybolt: Java 17 or newer is needed, and there is none where JAVA_HOME points 1>&2
exit /b 2

:onpath
for %%j in (java.exe) do if not "%%~$PATH:j"=="" goto found
echo staybolt: Java 17 or newer is needed, and was not found 1>&2
exit /b 2

:found
if exist "%STAYBOLT_INSTALLATION%\plugins" goto unpacked
echo staybolt: unpack the whole archive first, and start staybolt.cmd in the folder that it makes 1>&2
exit /b 2

:unpacked
for /f "delims=" %%f in ('dir /b "%short%\plugins\org.staybolt.launcher_*.jar"') do set "build=%%~nf"
if not defined STAYBOLT_CACHE set "STAYBOLT_CACHE=%LOCALAPPDATA%\Staybolt\%build%"
if not defined STAYBOLT_WORKSPACE set "STAYBOLT_WORKSPACE=%USERPROFILE%\Staybolt"
set "STAYBOLT_CACHE=%STAYBOLT_CACHE:"=%"
set "STAYBOLT_WORKSPACE=%STAYBOLT_WORKSPACE:"=%"

rem Java does not start with two collectors, so ours gives way to one that the user's options, or a file of options, may choose.
set "given=-"
if defined JAVA_TOOL_OPTIONS set "given=%given% %JAVA_TOOL_OPTIONS:"=%"
if defined JDK_JAVA_OPTIONS set "given=%given% %JDK_JAVA_OPTIONS:"=%"
if defined STAYBOLT_OPTS set "given=%given% %STAYBOLT_OPTS:"=%"
if defined _JAVA_OPTIONS set "given=%given% %_JAVA_OPTIONS:"=%"
set "rest=%given:GC=%"
set "rest=%rest:@=%"
set "rest=%rest:Flags=%"
set "rest=%rest:VMOptionsFile=%"
set "collector="
if "%rest%"=="%given%" set "collector=-XX:+UseParallelGC -XX:MaxNewSize=96m"

if not "%~1"=="open" goto command
set "STAYBOLT_FILE="
if "%~2"=="" goto workbench
if not "%~3"=="" goto command
set "attributes=-%~a2"
if not "%attributes:~0,2%"=="--" goto command
set "STAYBOLT_FILE=%~f2"

:workbench
rem SWT's libraries are loaded from the cache, for which Java needs a short name too.
mkdir "%STAYBOLT_CACHE%" >nul 2>&1
for %%f in ("%STAYBOLT_CACHE%") do set "STAYBOLT_CACHE=%%~sf"
set flags="@%short%\workbench.options"
call :accepted
if errorlevel 1 set "flags="
rem SWT loads native libraries, of which Java 24 and later would otherwise warn.
"%java%" %flags% %STAYBOLT_OPTS% --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -Dstaybolt.workbench=true -cp "%short%\plugins\%build%.jar" org.staybolt.launcher.WindowsMain
rem Eclipse asks to be started again with the status 23.
if %errorlevel%==0 exit /b 0
if not %errorlevel%==23 exit /b 2
set "STAYBOLT_FILE="
goto workbench

:command
set STAYBOLT_ARGUMENTS=%*
set "flags=-XX:+DisplayVMOutputToStderr -XX:TieredStopAtLevel=1 %collector%"
call :accepted
if errorlevel 1 set "flags="
rem Results are written in UTF-8, so the console is set to that while the command runs.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 <nul >nul 2>&1
"%java%" %flags% %STAYBOLT_OPTS% -Djava.awt.headless=true -Dstaybolt.fails=71 -cp "%short%\plugins\%build%.jar" org.staybolt.launcher.WindowsMain %*
set "status=%errorlevel%"
chcp %page% <nul >nul 2>&1
rem Java exits with 1 if it cannot start, so a check that fails is told by 71.
if %status%==0 exit /b 0
if %status%==71 exit /b 1
if not %status%==2 echo staybolt: Java did not start or did not finish; it must be Java 17 or newer, with valid options in STAYBOLT_OPTS and JAVA_TOOL_OPTIONS 1>&2
exit /b 2

rem A Java that does not know a flag would not start, so it is asked first. It only reads the flags, which takes little time.
:accepted
"%java%" %flags% -Xinternalversion <nul >nul 2>&1
exit /b %errorlevel%

rem Only a subroutine is sure of the script's folder when the script was found on the PATH under a name in quotation marks.
rem Java cannot read its class path if that has letters that the system's code page lacks, and a folder's short name has none.
:locate
for %%f in ("%~dp0.") do set "STAYBOLT_INSTALLATION=%%~ff"
for %%f in ("%~dp0.") do set "short=%%~sf"
exit /b 0
