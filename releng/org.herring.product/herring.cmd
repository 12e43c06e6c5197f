@echo off
rem Starts the command line on Windows, with the Java of JAVA_HOME or of the path, which must be 21 or later.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set "data=%APPDATA%\herring"
set "cache=%LOCALAPPDATA%\herring"
if defined HERRING_HOME set "data=%HERRING_HOME%"
if defined HERRING_HOME set "cache=%HERRING_HOME%\cache"
if "%~1"=="" (
  echo herring: error: The IDE is only in the archive for Linux. For the command line, see: herring --help 1>&2
  exit /b 2
)
"%java%" --enable-native-access=ALL-UNNAMED -Dguice_bytecode_gen_option=DISABLED ^
  "-Dherring.command=%~f0" "-Dherring.plugins=%data%\plugins" "-Dherring.cache=%cache%" ^
  "-Dorg.bytedeco.javacpp.cachedir=%cache%\native" -XX:MaxRAMPercentage=40 -XX:+UseSerialGC %HERRING_JAVA_OPTS% ^
  -cp "%~dp0lib\*" org.herring.cli.Main %*
exit /b %errorlevel%
