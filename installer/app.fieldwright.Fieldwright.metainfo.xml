<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.fieldwright.Fieldwright</id>
  <name>Fieldwright</name>
  <summary>Design antennas and watch their currents</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>An electromagnetic workbench for antenna engineers and teachers. Build an antenna from shapes or import it from CAD, and get currents, patterns and S-parameters with no mesh to tune.</p>
  </description>
  <launchable type="desktop-id">fieldwright.desktop</launchable>
  <provides>
    <binary>fieldwright</binary>
    <binary>fieldwright-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
