<?xml version="1.0" encoding="utf-8"?>
<!-- The mock of every Atom feed. An empty subtitle or author goes if there is none. -->
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>A blog</title>
  <subtitle/>
  <id>https://example.org/blog/</id>
  <link id="self" rel="self" type="application/atom+xml" href="https://example.org/blog/atom.xml"/>
  <link id="base" href="https://example.org/blog/"/>
  <updated>2024-03-26T09:00:00Z</updated>
  <author><name/></author>
  <entry>
    <title>A title</title>
    <link href="https://example.org/blog/2024/03/26/a-title/"/>
    <id>https://example.org/blog/2024/03/26/a-title/</id>
    <published>2024-03-26T09:00:00Z</published>
    <updated>2024-03-26T09:00:00Z</updated>
    <author><name/></author>
    <category term="a-tag" label="A tag"/>
    <summary type="html">The summary.</summary>
    <content type="html">The whole text.</content>
  </entry>
</feed>
