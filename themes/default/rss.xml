<?xml version="1.0" encoding="utf-8"?>
<!-- The mock of every RSS feed. They are written if the settings say rss: true. -->
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>A blog</title>
    <link>https://example.org/blog/</link>
    <description>What it is about.</description>
    <atom:link rel="self" type="application/rss+xml" href="https://example.org/blog/rss.xml"/>
    <lastBuildDate>Tue, 26 Mar 2024 09:00:00 +0000</lastBuildDate>
    <item>
      <title>A title</title>
      <link>https://example.org/blog/2024/03/26/a-title/</link>
      <guid isPermaLink="true">https://example.org/blog/2024/03/26/a-title/</guid>
      <pubDate>Tue, 26 Mar 2024 09:00:00 +0000</pubDate>
      <dc:creator>The author</dc:creator>
      <category>A tag</category>
      <description>The whole text.</description>
    </item>
  </channel>
</rss>
