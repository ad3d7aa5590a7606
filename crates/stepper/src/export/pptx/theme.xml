<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Queen Layers">
  <a:themeElements>
    <a:clrScheme name="Queen Layers">
      <a:dk1><a:srgbClr val="1D2230"/></a:dk1>
      <a:lt1><a:srgbClr val="FBFAF7"/></a:lt1>
      <a:dk2><a:srgbClr val="565D6E"/></a:dk2>
      <a:lt2><a:srgbClr val="F4F0E7"/></a:lt2>
      <a:accent1><a:srgbClr val="095F9C"/></a:accent1>
      <a:accent2><a:srgbClr val="9C4700"/></a:accent2>
      <a:accent3><a:srgbClr val="056B4B"/></a:accent3>
      <a:accent4><a:srgbClr val="B81D32"/></a:accent4>
      <a:accent5><a:srgbClr val="765600"/></a:accent5>
      <a:accent6><a:srgbClr val="6A35C8"/></a:accent6>
      <a:hlink><a:srgbClr val="095F9C"/></a:hlink>
      <a:folHlink><a:srgbClr val="6A35C8"/></a:folHlink>
    </a:clrScheme>
    <a:fontScheme name="Queen Layers">
      <a:majorFont><a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/></a:majorFont>
      <a:minorFont><a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/></a:minorFont>
    </a:fontScheme>
    <a:fmtScheme name="Queen Layers">
      <a:fillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:fillStyleLst>
      <a:lnStyleLst>
        <a:ln w="12700"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="25400"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="38100"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
      </a:lnStyleLst>
      <a:effectStyleLst>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
      </a:effectStyleLst>
      <a:bgFillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>
