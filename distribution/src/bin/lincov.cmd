@echo off
rem Runs lincov from an unpacked distribution. LINCOV_JAVA_OPTIONS adds options for the JVM, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto missing) else (where /q java || goto missing)
"%JAVA%" "@%~dp0..\lib\jvm.options" %LINCOV_JAVA_OPTIONS% "-Dlincov.home=%~dp0.." -jar "%~dp0..\lib\lincov-app.jar" %*
exit /b %ERRORLEVEL%

:missing
echo lincov needs Java 17 or later. Install it or set JAVA_HOME. 1>&2
exit /b 2
