title: Twin
baseURL: https://example.org/
ignoreErrors: [error-disable-taxonomy]
disableKinds: [taxonomy, RSS, sitemap, robotsTXT, "404"]
permalinks: {blog: "/blog/:year/:month/:day/:filename/"}
taxonomies: {tag: tags, year: years, month: months, day: days}
markup: {highlight: {noClasses: false}}
mediaTypes: {application/atom+xml: {suffixes: [xml]}}
outputFormats: {atom: {mediaType: application/atom+xml, baseName: atom}}
outputs: {home: [html], section: [html, atom], term: [html, atom]}
