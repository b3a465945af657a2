# Read by `npm run package`. Paths are relative to the app that it stages in dist/app.
appId: app.mazewright.editor
directories:
  output: ..
  buildResources: resources
files:
  - out/**
  - resources/icon.png
  - LICENSE
  - '!node_modules'
# The engine starts ES-module workers from a utility process, which is unproven inside an archive.
asar: false
npmRebuild: false
fileAssociations:
  - ext: mazeproj
    name: Mazewright project
    mimeType: application/x-mazewright-project
  - ext: mazelib
    name: Mazewright library
    mimeType: application/x-mazewright-library
  - ext: lsys
    name: L-system grammar
    mimeType: text/x-lsystem
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature, without which Apple silicon refuses to start the app.
  resetAdHocDarwinSignature: true
linux:
  target: AppImage
  category: Graphics
mac:
  target: dmg
  category: public.app-category.graphics-design
win:
  target: nsis
nsis:
  # File associations need an installation for all users.
  perMachine: true
  oneClick: false
