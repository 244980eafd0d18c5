@echo off
rem Runs Biomeforge. It needs only a Java runtime, and writes nothing where it is installed.
setlocal

set "BIOMEFORGE_JAVA=java"
if defined JAVA_HOME set "BIOMEFORGE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%BIOMEFORGE_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  >&2 echo biomeforge: Java 17 or later is needed; put it on the PATH or set JAVA_HOME
  exit /b 1
)

set "BIOMEFORGE_TUNING="
if "%~1"=="train" set "BIOMEFORGE_TUNING=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"

rem Felix uses Unsafe, of which newer JVMs would warn on every run.
"%BIOMEFORGE_JAVA%" %BIOMEFORGE_TUNING% -Dsun.misc.unsafe.memory.access=allow -Xlog:disable %BIOMEFORGE_OPTS% -jar "%~dp0..\biomeforge-launcher.jar" %*
exit /b %ERRORLEVEL%
