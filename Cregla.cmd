@echo off
rem Double-click to open Cregla in the browser. The first time, it installs itself beside this file.
cd /d "%~dp0"
set CREGLA_LANG=es
if exist .venv\instalado goto abrir
echo Instalando Cregla. Solo ocurre esta vez, y necesita internet.
py -3 -m venv .venv || python -m venv .venv || goto fallo
.venv\Scripts\python -m pip install -q -c constraints.txt -e . || goto fallo
type nul > .venv\instalado
:abrir
.venv\Scripts\cregla app || pause
exit /b
:fallo
echo No se pudo instalar. Cregla necesita Python 3.11 o posterior, de python.org.
pause
