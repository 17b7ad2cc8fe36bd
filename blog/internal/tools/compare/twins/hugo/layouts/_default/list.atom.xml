{{ $rfc3339 := "2006-01-02T15:04:05Z07:00" -}}
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Twin: {{ .Title }}</title>
  <id>{{ .Permalink }}</id>
  <updated>{{ .Date.Format $rfc3339 }}</updated>
  <author><name>Twin</name></author>
  {{- range .Pages.Limit 20 }}
  <entry>
    <title>{{ .Title }}</title>
    <link href="{{ .Permalink }}"/>
    <id>{{ .Permalink }}</id>
    <published>{{ .Date.Format $rfc3339 }}</published>
    <updated>{{ .Lastmod.Format $rfc3339 }}</updated>
    {{ range .Params.tags }}<category term="{{ . }}" label="{{ . }}"/>{{ end }}
    <summary type="html">{{ html .Summary }}</summary>
    <content type="html">{{ html .Content }}</content>
  </entry>
  {{- end }}
</feed>
