<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fieldwright+json">
    <comment>Fieldwright project</comment>
    <sub-class-of type="application/json"/>
    <icon name="fieldwright"/>
    <glob pattern="*.fw.json" weight="60"/>
  </mime-type>
  <mime-type type="application/x-nec2">
    <comment>NEC-2 deck</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nec"/>
  </mime-type>
</mime-info>
