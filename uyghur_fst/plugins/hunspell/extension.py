"""A dictionary packed as a LibreOffice extension."""

from importlib.metadata import version
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from uyghur_fst.text.scripts import Script

# LibreOffice knows Uyghur as ug-CN, and adds the other tags to its list when it finds their dictionaries.
LOCALES: dict[Script, str] = {"arabic": "ug-CN", "latin": "ug-Latn", "cyrillic": "ug-Cyrl"}

_MANIFEST = """\
<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="dictionaries.xcu"
    manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
_DESCRIPTION = """\
<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="uyghur-fst.dictionary.{script}"/>
  <version value="{version}"/>
  <platform value="all"/>
  <display-name><name lang="en">Uyghur spelling dictionary, {name} script</name></display-name>
</description>
"""
_DICTIONARIES = """\
<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  oor:name="Linguistic" oor:package="org.openoffice.Office">
  <node oor:name="ServiceManager">
    <node oor:name="Dictionaries">
      <node oor:name="HunSpellDic_{locale}" oor:op="fuse">
        <prop oor:name="Locations" oor:type="oor:string-list">
          <value>%origin%/ug.aff %origin%/ug.dic</value>
        </prop>
        <prop oor:name="Format" oor:type="xs:string"><value>DICT_SPELL</value></prop>
        <prop oor:name="Locales" oor:type="oor:string-list"><value>{locale}</value></prop>
      </node>
    </node>
  </node>
</oor:component-data>
"""


def extension(files: dict[str, bytes], script: Script) -> bytes:
    """The .oxt file. Its members carry no date, so the same grammar gives the same bytes."""
    described = {
        "META-INF/manifest.xml": _MANIFEST,
        "description.xml": _DESCRIPTION.format(
            script=script, name=script.title(), version=version("uyghur-fst")
        ),
        "dictionaries.xcu": _DICTIONARIES.format(locale=LOCALES[script]),
    }
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, content in ({name: text.encode() for name, text in described.items()} | files).items():
            archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return packed.getvalue()
