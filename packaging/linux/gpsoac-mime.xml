<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gpsoac">
    <comment>GPSO-AC project</comment>
    <sub-class-of type="application/json"/>
    <icon name="gpsoac"/>
    <glob pattern="*.gpsoac"/>
  </mime-type>
</mime-info>
