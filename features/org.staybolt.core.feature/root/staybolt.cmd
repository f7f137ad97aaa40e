@echo off
rem Starts Staybolt from the folder that this script is in.
setlocal
set "installation=%~dp0."
set "java=java"
if not defined JAVA_HOME goto onpath
set "java=%JAVA_HOME:"=%\bin\java"
if exist "%java%.exe" goto found
echo staybolt: Java 17 or newer is needed, and there is none where JAVA_HOME points 1>&2
exit /b 2

:onpath
where java >nul 2>&1 && goto found
echo staybolt: Java 17 or newer is needed, and was not found 1>&2
exit /b 2

:found
for %%f in ("%installation%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%~f"
for %%f in ("%installation%\plugins\org.eclipse.equinox.launcher_*.jar") do set "eclipse=%%~f"
for %%f in ("%installation%\plugins\org.staybolt.launcher_*.jar") do (
    set "launcher=%%~f"
    set "build=%%~nf"
)
if not defined STAYBOLT_CACHE set "STAYBOLT_CACHE=%LOCALAPPDATA%\Staybolt\%build%"
if not defined STAYBOLT_WORKSPACE set "STAYBOLT_WORKSPACE=%USERPROFILE%\Staybolt"

rem Java does not start with two collectors, so ours gives way to one that the user's options, or a file of options, may choose.
setlocal enabledelayedexpansion
set "given=- !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !STAYBOLT_OPTS! !_JAVA_OPTIONS!"
set "given=%given:"=%"
set "rest=%given:GC=%"
set "rest=%rest:@=%"
set "rest=%rest:XX:Flags=%"
set "rest=%rest:VMOptionsFile=%"
set "collector="
if "%rest%"=="%given%" set "collector=-XX:+UseParallelGC"
endlocal & set "collector=%collector%"
set "young="
if defined collector set "young=-XX:MaxNewSize=96m"

if not "%~1"=="open" goto command
set "file="
if "%~2"=="" goto workbench
if not "%~3"=="" goto command
if not exist "%~2" goto command
set "file=%~f2"

:workbench
"%java%" %collector% "@%installation%\workbench.options" %STAYBOLT_OPTS% "-Dstaybolt.home=%installation%" "-Dstaybolt.open=%file%" -Djava.awt.headless=true -jar "%eclipse%" ^
    -configuration "%STAYBOLT_CACHE%\workbench" -data "%STAYBOLT_WORKSPACE%"
rem Eclipse asks to be started again with the status 23.
if %errorlevel%==0 exit /b 0
if not %errorlevel%==23 exit /b 2
set "file="
goto workbench

:command
rem Results are written in UTF-8, so the console is set to that while the command runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%java%" -XX:TieredStopAtLevel=1 %collector% %young% %STAYBOLT_OPTS% -Djava.awt.headless=true "-Dstaybolt.home=%installation%" ^
    "-Dstaybolt.cache=%STAYBOLT_CACHE%" -Dstaybolt.fails=71 -cp "%launcher%;%framework%" org.staybolt.launcher.Main %*
set "status=%errorlevel%"
chcp %page% >nul
rem Java exits with 1 if it cannot start, so a check that fails is told by 71.
if %status%==0 exit /b 0
if %status%==71 exit /b 1
exit /b 2
