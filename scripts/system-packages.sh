#!/bin/sh
# Installs what pip cannot: with apt where that works, or else by printing the command for this system.
# Usage: system-packages.sh PYTHON NEED...    where a need is venv, pango, poppler or chromium.
python=$1
shift
apt="" dnf="" pacman="" brew=""
want() { apt="$apt $1" dnf="$dnf $2" pacman="$pacman $3" brew="$brew $4"; }
has_library() { "$python" -c "import ctypes.util, sys; sys.exit(not ctypes.util.find_library('$1'))"; }

for need in "$@"; do
  case $need in
    venv) "$python" -c 'import ensurepip' 2>/dev/null || want "$(basename "$python")-venv" python3 python python ;;
    pango) has_library pangoft2-1.0 && has_library harfbuzz-subset ||
      want "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0" pango pango pango ;;
    poppler) command -v pdftotext >/dev/null || want poppler-utils poppler-utils poppler poppler ;;
    chromium) command -v chromium >/dev/null || command -v chromium-browser >/dev/null ||
      command -v google-chrome >/dev/null || want chromium chromium chromium chromium ;;
  esac
done
[ -n "$apt" ] || exit 0

if command -v apt-get >/dev/null; then
  admin=""
  if [ "$(id -u)" != 0 ]; then
    if [ -t 0 ]; then admin="sudo"; else admin="sudo -n"; fi
  fi
  $admin apt-get update -qq
  $admin env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $apt && exit 0
  command="sudo apt-get install$apt"
elif command -v dnf >/dev/null; then command="sudo dnf install$dnf"
elif command -v pacman >/dev/null; then command="sudo pacman -S$pacman"
else command="brew install$brew"
fi
echo "Some system packages are missing. Install them with: $command" >&2
