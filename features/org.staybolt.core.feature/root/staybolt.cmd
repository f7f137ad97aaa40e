@echo off
rem Starts Staybolt from the folder that this script is in.
setlocal
set "home=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
where java >nul 2>&1 || if not exist "%java%.exe" (
    echo staybolt: Java 17 or newer is needed, and was not found 1>&2
    exit /b 2
)
for %%f in ("%home%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%~f"
for %%f in ("%home%\plugins\org.eclipse.equinox.launcher_*.jar") do set "eclipse=%%~f"
for %%f in ("%home%\plugins\org.staybolt.launcher_*.jar") do (
    set "launcher=%%~f"
    set "build=%%~nf"
)
if not defined STAYBOLT_CACHE set "STAYBOLT_CACHE=%LOCALAPPDATA%\Staybolt\%build%"
if not defined STAYBOLT_WORKSPACE set "STAYBOLT_WORKSPACE=%USERPROFILE%\Staybolt"

if not "%~1"=="open" goto command
set "file="
if "%~2"=="" goto workbench
if not "%~3"=="" goto command
if not exist "%~2" goto command
set "file=%~f2"

:workbench
"%java%" %STAYBOLT_OPTS% "-Dstaybolt.home=%home%" "-Dstaybolt.open=%file%" -Djava.awt.headless=true -jar "%eclipse%" ^
    -configuration "%STAYBOLT_CACHE%\workbench" -data "%STAYBOLT_WORKSPACE%"
rem Eclipse asks to be started again with the status 23.
if not %errorlevel%==23 exit /b %errorlevel%
set "file="
goto workbench

:command
rem Results are written in UTF-8, so the console is set to that while the command runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseParallelGC %STAYBOLT_OPTS% -Djava.awt.headless=true "-Dstaybolt.home=%home%" ^
    "-Dstaybolt.cache=%STAYBOLT_CACHE%" -cp "%launcher%;%framework%" org.staybolt.launcher.Main %*
set "status=%errorlevel%"
chcp %page% >nul
exit /b %status%
