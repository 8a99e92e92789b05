#!/bin/sh
# Add the standalone app in this folder to the user's menu, and let it open .gpsoac files.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/mime/packages" "$data/icons/hicolor/scalable/apps"
{ grep -v '^Exec=' "$here/gpsoac.desktop"; printf 'Exec="%s/gpsoac" %%f\n' "$here"; } >"$data/applications/gpsoac.desktop"
cp "$here/gpsoac-mime.xml" "$data/mime/packages/gpsoac.xml"
cp "$here/gpsoac.svg" "$data/icons/hicolor/scalable/apps/"
if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$data/applications"; fi
echo "GPSO-AC is in your menu. If you move this folder, run this again."
