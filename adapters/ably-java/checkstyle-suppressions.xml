<?xml version="1.0"?>
<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"
  "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<suppressions>
  <!-- The adapter is no library: a method has a comment only where its name leaves something out. -->
  <suppress checks="MissingJavadocMethod" />
  <!-- The formatter decides these. -->
  <suppress checks="Indentation" />
</suppressions>
