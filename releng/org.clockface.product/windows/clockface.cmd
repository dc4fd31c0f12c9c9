@echo off
rem Runs the installed product: a command, or the workbench when there is none.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
set "major=0"
for /f "tokens=4 delims=.+- " %%v in ('""%bin%java" -fullversion 2>&1"') do set "major=%%v"
set major=%major:"=%
set /a "major=major" 2>nul
if %major% LSS 17 (
  echo clockface: Java 17 or later is needed. Install it, or name its folder in JAVA_HOME. 1>&2
  if "%~1"=="" pause
  exit /b 2
)
pushd "%~dp0plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%~dp0plugins\%%j"
popd
if not defined CLOCKFACE_WORKSPACE set "CLOCKFACE_WORKSPACE=%USERPROFILE%\Clockface"
set "dropins=-Dclockface.dropins=%CLOCKFACE_WORKSPACE%\dropins"

rem The only argument is a file to open, not a command, where it has an extension.
if "%~1"=="" goto workbench
if "%~2"=="" if not "%~x1"=="" if exist "%~1" goto workbench
"%bin%java" -XX:+UseSerialGC "%dropins%" %CLOCKFACE_JAVA_OPTS% -jar "%launcher%" -nosplash -data @none -application org.clockface.cli.application %*
exit /b %errorlevel%

:workbench
start "Clockface" "%bin%javaw" "%dropins%" %CLOCKFACE_JAVA_OPTS% -jar "%launcher%" -data "%CLOCKFACE_WORKSPACE%" %*
