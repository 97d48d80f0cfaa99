"""Archives, compression, workbooks and files of arrays. Their libraries load when met."""
