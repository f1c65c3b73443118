#!/bin/sh
# Puts Noto Sans SC (SIL Open Font License) into the folder given, fetching it with npm the first time.
set -eu

version=0.4.3
cache="node_modules/.cache/noto-sans-sc-$version"

if [ ! -d "$cache" ]; then
  mkdir -p node_modules/.cache
  work=$(mktemp -d "$cache.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  archive=$(cd "$work" && npm pack --loglevel=error --prefer-offline "@expo-google-fonts/noto-sans-sc@$version")
  tar -xzf "$work/$archive" -C "$work" package/LICENSE_FONT \
    package/400Regular/NotoSansSC_400Regular.ttf package/700Bold/NotoSansSC_700Bold.ttf
  mv "$work/package" "$cache"
fi

mkdir -p "$1"
cp -p "$cache/LICENSE_FONT" "$cache"/*/*.ttf "$1"
