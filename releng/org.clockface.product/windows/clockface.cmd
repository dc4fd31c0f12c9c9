@echo off
rem Runs the installed product: a command, or the workbench when there is none.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%~dp0runtime\bin\java.exe" set "bin=%~dp0runtime\bin\"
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

rem The platform fixes its language as it starts. Programs read JSON, so that is always in English.
set "language="
if exist "%CLOCKFACE_WORKSPACE%\language.txt" set /p language=<"%CLOCKFACE_WORKSPACE%\language.txt"
call :findLanguage %*
set "locale="
for %%l in (en de fr) do if "%language%"=="%%l" set "locale=-Duser.language=%%l"

rem The only argument is a file to open, not a command, where it has an extension.
if "%~1"=="" goto workbench
if "%~1"=="--language" if "%~3"=="" goto workbench
if "%~2"=="" if not "%~x1"=="" if exist "%~1" goto workbench

rem Clockface writes UTF-8, which a console shows only under that code page.
for /f "tokens=2 delims=:." %%c in ('chcp') do set "page=%%c"
chcp 65001 >nul
"%bin%java" -XX:+UseSerialGC "%dropins%" %CLOCKFACE_JAVA_OPTS% %locale% -jar "%launcher%" -nosplash -data @none -application org.clockface.cli.application %*
set "code=%errorlevel%"
chcp %page% >nul
exit /b %code%

:workbench
start "Clockface" "%bin%javaw" "%dropins%" %CLOCKFACE_JAVA_OPTS% %locale% -jar "%launcher%" -data "%CLOCKFACE_WORKSPACE%" %*
exit /b 0

:findLanguage
if "%~1"=="" exit /b
if "%~1"=="--json" set "language=en" & exit /b
if "%~1"=="--language" set "language=%~2"
shift
goto findLanguage
